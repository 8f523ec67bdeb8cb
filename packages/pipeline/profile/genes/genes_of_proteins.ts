import { type LocationPart, parseLocation, type SequenceRecord } from "@camlhmp/seq";
import { placeOn, type SampleGenes, spanOf, withoutStop } from "./sample_genes.ts";

/** What a header says of its gene's place. Some give no contig. */
interface Position {
  readonly contig?: string;
  /** Prodigal's number for the contig, which tells apart two of one name. */
  readonly serial?: string;
  readonly span: LocationPart;
}

const PRODIGAL_HEADER = /(?:^|\s)# (\d+) # (\d+) # (-?1)(?: #|$)/;

function fromProdigal({ id, description = "" }: SequenceRecord): Position | undefined {
  const [, start, end, strand] = PRODIGAL_HEADER.exec(description) ?? [];
  if (!strand || Number(start) < 1 || Number(end) < Number(start)) return undefined;
  const [, left, right] = /\bpartial=([01])([01])/.exec(description) ?? [];
  const [, serial, number] = /\bID=(\d+)(_\d+)/.exec(description) ?? [];
  // Proteins that were renamed since no longer carry their contig's name.
  const isNamedByContig = number ? id.endsWith(number) : /_\d+$/.test(id);
  return {
    contig: isNamedByContig ? id.replace(/_\d+$/, "") : undefined,
    serial,
    span: {
      start: Number(start),
      end: Number(end),
      strand: strand === "1" ? "+" : "-",
      openStart: left === "1",
      openEnd: right === "1",
    },
  };
}

function fromNcbi({ id, description = "" }: SequenceRecord): Position | undefined {
  const parts = parseLocation(/\[location=([^\]]+)\]/.exec(description)?.[1] ?? "");
  return parts && { contig: /^(?:lcl\|)?(.+?)_prot_/.exec(id)?.[1], span: spanOf(parts) };
}

/** Names each position's contig. Where none is given, a new one starts when positions fall back. */
function nameContigs(positions: readonly Position[]): { key: string; id: string }[] {
  let unnamed = 1;
  return positions.map(({ contig, serial, span }, at) => {
    if (at > 0 && span.end < positions[at - 1]!.span.start) unnamed++;
    const id = contig ?? `contig_${serial ?? unnamed}`;
    return { key: `${serial} ${id}`, id };
  });
}

/**
 * The genes of a protein FASTA, placed by Prodigal's or NCBI's headers. Unless every header gives a
 * place, no gene has one. A contig is taken to end with its last gene.
 */
export function genesOfProteins(
  records: readonly SequenceRecord[],
): SampleGenes & { unplaced: number } {
  const genes = records.map(({ id, residues }) => ({ id, protein: withoutStop(residues) }));
  const positions = records.flatMap((record) => fromProdigal(record) ?? fromNcbi(record) ?? []);
  const unplaced = records.length - positions.length;
  if (unplaced > 0) return { contigs: [], genes, unplaced };

  const names = nameContigs(positions);
  const groups = [...Map.groupBy(names.keys(), (at) => names[at]!.key).values()];
  const contigs = groups.map((group) => ({
    id: names[group[0]!]!.id,
    length: group.reduce((last, at) => Math.max(last, positions[at]!.span.end), 0),
  }));
  const placed = groups.flatMap((group, index) =>
    group.map((at) => ({ ...genes[at]!, place: placeOn(contigs, index, positions[at]!.span) }))
  );
  return { contigs, genes: placed, unplaced };
}
