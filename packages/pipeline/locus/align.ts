import type { LocusHit } from "@camlhmp/classifier/locus";
import { type Hit, subjectSpan } from "@camlhmp/engine";
import { runBlast } from "@camlhmp/engine-blast";
import { type SequenceRecord, sliceSpan } from "@camlhmp/seq";
import type { CalledOrf } from "./call_orfs.ts";

/**
 * The search space is fixed, so that whether a hit is reported never depends on how much is searched.
 * This one, a gene against a genome, keeps hits from about 35 bits.
 */
const SEARCH = ["-task", "blastn", "-searchsp", "2000000000", "-evalue", "0.1"];

function figuresOf({ length, nident, bitscore }: Hit) {
  return { length, matches: nident, bitscore };
}

/** Aligns each ORF with the genes. */
export async function alignOrfs(
  orfs: readonly CalledOrf[],
  genes: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<Map<CalledOrf, LocusHit[]>> {
  const queries = orfs.map((orf) => (
    { id: "", residues: sliceSpan(contigs[orf.contigIndex]!.residues, orf) }
  ));
  const all = await runBlast("blastn", queries, genes, { args: SEARCH, signal });
  const hitsOf = Map.groupBy(all, ({ queryIndex }) => queryIndex);
  return new Map(orfs.map((orf, index) => {
    const { contigIndex, start, end, strand } = orf;
    const hits = (hitsOf.get(index) ?? []).map((hit): LocusHit => ({
      name: hit.sseqid,
      contigIndex,
      start: strand === "+" ? start + hit.qstart - 1 : end - hit.qend + 1,
      end: strand === "+" ? start + hit.qend - 1 : end - hit.qstart + 1,
      strand: subjectSpan(hit).strand === strand ? "+" : "-",
      referenceLength: hit.slen,
      ...figuresOf(hit),
    }));
    return [orf, hits];
  }));
}

/** Aligns references with the whole of every contig. */
export async function alignContigs(
  references: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<LocusHit[]> {
  // Unmasked, so that it finds whatever the search of an ORF could.
  const args = [...SEARCH, "-dust", "no"];
  const hits = await runBlast("blastn", references, contigs, { args, signal });
  return hits.map((hit) => ({
    name: hit.qseqid,
    contigIndex: hit.subjectIndex,
    ...subjectSpan(hit),
    referenceLength: hit.qlen,
    ...figuresOf(hit),
  }));
}
