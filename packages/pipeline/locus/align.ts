import type { LocusHit, Orf } from "@camlhmp/classifier/locus";
import { type Hit, subjectSpan } from "@camlhmp/engine";
import { runBlast } from "@camlhmp/engine-blast";
import { type SequenceRecord, sliceSpan } from "@camlhmp/seq";

/**
 * The search spaces are fixed, so that whether a weak hit is reported never depends on how much else
 * is searched. They are those of a gene against a few genes, and against a genome.
 */
const ORF_SEARCH = ["-task", "blastn", "-searchsp", "5000000"];
const CONTIG_SEARCH = ["-task", "blastn", "-searchsp", "2000000000", "-dust", "no"];

function figuresOf({ length, nident, bitscore }: Hit) {
  return { length, matches: nident, bitscore };
}

/** Aligns each ORF with the genes. */
export async function alignOrfs(
  orfs: readonly Omit<Orf, "hits">[],
  genes: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<Orf[]> {
  const queries = orfs.map((orf) => (
    { id: "", residues: sliceSpan(contigs[orf.contigIndex]!.residues, orf) }
  ));
  const all = await runBlast("blastn", queries, genes, { args: ORF_SEARCH, signal });
  const hitsOf = Map.groupBy(all, ({ queryIndex }) => queryIndex);
  return orfs.map(({ contigIndex, start, end, strand }, index) => {
    const hits = (hitsOf.get(index) ?? []).map((hit): LocusHit => ({
      name: hit.sseqid,
      contigIndex,
      start: strand === "+" ? start + hit.qstart - 1 : end - hit.qend + 1,
      end: strand === "+" ? start + hit.qend - 1 : end - hit.qstart + 1,
      strand: subjectSpan(hit).strand === strand ? "+" : "-",
      referenceLength: hit.slen,
      ...figuresOf(hit),
    }));
    return { contigIndex, start, end, strand, hits };
  });
}

/** Aligns references with the whole of every contig. */
export async function alignContigs(
  references: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<LocusHit[]> {
  const hits = await runBlast("blastn", references, contigs, { args: CONTIG_SEARCH, signal });
  return hits.map((hit) => ({
    name: hit.qseqid,
    contigIndex: hit.subjectIndex,
    ...subjectSpan(hit),
    referenceLength: hit.qlen,
    ...figuresOf(hit),
  }));
}
