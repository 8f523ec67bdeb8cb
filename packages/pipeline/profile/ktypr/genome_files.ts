import { gzipSync } from "node:zlib";
import { formatKtyprHits, formatKtyprTable } from "@camlhmp/report/profile";
import type { ProfileSchema } from "@camlhmp/schema";
import { formatFasta, type SequenceRecord } from "@camlhmp/seq";
import { formatGff } from "@camlhmp/seq/format-gff";
import type { LoadedSchema } from "../../load_schema.ts";
import type { SampleGene } from "../genes/sample_genes.ts";
import type { SampleSearch } from "../search_sample.ts";
import { clusterGenbank } from "./cluster_genbank.ts";

/** Which of the optional files to make. */
interface Wanted {
  readonly everyGene: boolean;
  readonly compareClusters?: boolean;
  readonly warn: (message: string) => void;
}

/** A gene's name in all of a genome's files. */
export type NameOf = (gene: SampleGene) => string;

const FASTA_WIDTH = 60;

/** Genes keep the names that they came with. Others are numbered along their contig, if known. */
function geneNames(genomeId: string, { everyGene = [] }: SampleSearch): NameOf {
  const byContig = Map.groupBy(everyGene, ({ place }) => place?.contig).values();
  const numbers = new Map([...byContig].flatMap((genes) => genes.map((g, at) => [g, at + 1])));
  return (gene) => {
    const { id, place } = gene;
    const name = id ?? `${genomeId}__${place!.contig}_${numbers.get(gene) ?? `at${place!.start}`}`;
    return name.replace(/\s/g, "_");
  };
}

/** Proteins under headers like Prodigal's, so that the file can be typed again. */
function formatProteins(genes: readonly SampleGene[], nameOf: NameOf): Uint8Array {
  const records = genes.map((gene): SequenceRecord => {
    const { place, call, protein: residues } = gene;
    if (!place) return { id: nameOf(gene), residues };
    const { contigIndex, start, end, strand, openStart, openEnd } = place;
    const number = /_(\d+)$/.exec(nameOf(gene))?.[1] ?? start;
    const notes = call?.attributes.map((pair) => pair.join("=")) ??
      [`partial=${Number(openStart)}${Number(openEnd)}`];
    const fields = [start, end, `${strand}1`.replace("+", ""), `ID=${contigIndex + 1}_${number}`];
    return {
      id: nameOf(gene),
      description: [`# ${fields.join(" # ")}`, ...notes].join(";"),
      residues,
    };
  });
  return formatFasta(records, FASTA_WIDTH);
}

function formatGenes(genes: readonly SampleGene[], nameOf: NameOf): string {
  return formatGff(genes.flatMap((gene) => {
    const { place, call } = gene;
    if (!place) return [];
    const attributes = [["ID", nameOf(gene)] as const, ...call?.attributes ?? []];
    const source = call && "Prodigal";
    return { ...place, seqid: place.contig, source, type: "CDS", score: call?.score, attributes };
  }));
}

/** A genome's files by their endings. One that does not apply to this run is `undefined`. */
export async function genomeFiles(
  loaded: LoadedSchema<ProfileSchema>,
  id: string,
  search: SampleSearch,
  { everyGene, compareClusters, warn }: Wanted,
): Promise<Record<string, string | Uint8Array | undefined>> {
  const { schema } = loaded;
  const { verdict } = search;
  const nameOf = geneNames(id, search);
  const hits = search.hits.map((hit) => ({ ...hit, protein: nameOf(hit.gene) }));
  const tables = formatKtyprHits(schema, hits);
  const all = everyGene ? search.everyGene : undefined;
  const page = compareClusters
    ? await (await import("./compare_clusters.ts")).compareClusters(loaded, id, search, warn)
    : undefined;
  return {
    ".faa": all && formatProteins(all, nameOf),
    ".gff": all && formatGenes(all, nameOf),
    "_flanks.faa": verdict.anchor && formatProteins(search.genes, nameOf),
    "_hits.tsv.gz": gzipSync(tables.all),
    "_filtered_hits.tsv.gz": gzipSync(tables.counted),
    "_ktypr.tsv": formatKtyprTable(schema, [{ id, verdict }]),
    ".gbk": clusterGenbank(id, search, nameOf) || undefined,
    "_clink.html": page,
  };
}
