import type { LocusEvidence, LocusHit } from "@camlhmp/classifier/locus";
import type { LocusThresholds } from "@camlhmp/schema";
import type { SequenceRecord } from "@camlhmp/seq";
import { alignContigs, alignOrfs } from "./align.ts";
import { callOrfs, overlaps, wholeContig } from "./call_orfs.ts";
import type { LocusKit } from "./load_kit.ts";

/** An alignment with a contig may end a little differently from the same one with an ORF. */
const SLACK = 0.9;

function couldBeStrong(hit: LocusHit, { minBitscore, minCoverage }: LocusThresholds): boolean {
  return hit.bitscore >= SLACK * minBitscore ||
    100 * hit.length >= SLACK * minCoverage * hit.referenceLength;
}

/** The hits at which an ORF could count. Short fragments count only when there is a locus. */
function worthCalling(hits: readonly LocusHit[], thresholds: LocusThresholds): LocusHit[] {
  if (!hits.some((hit) => couldBeStrong(hit, thresholds))) return [];
  const shortest = SLACK * thresholds.fragmentMinLength;
  return hits.filter((hit) => hit.length >= shortest || couldBeStrong(hit, thresholds));
}

/**
 * Gathers the evidence for a locus. An ORF can align with a gene only where its contig does, so ORFs
 * are called and aligned only there. `exhaustive` does so everywhere, for the same verdict.
 *
 * BLAST finds those places itself, not the k-mer sieve: it is no slower, and misses none of its
 * own hits, as the sieve does with short fragments and with genes that have many indels.
 */
export async function searchLocus(
  { schema, references, model }: LocusKit,
  contigs: readonly SequenceRecord[],
  { exhaustive = false, signal }: { exhaustive?: boolean; signal?: AbortSignal } = {},
): Promise<LocusEvidence> {
  const { regions, insertionSequences, thresholds } = schema;
  const names = new Set(regions.flatMap(({ genes }) => genes));
  const genes = references.filter(({ id }) => names.has(id));
  const insertions = references.filter(({ id }) => insertionSequences.includes(id));

  const contigHits = await alignContigs([...genes, ...insertions], contigs, signal);
  const places = exhaustive
    ? contigs.map((_, index) => wholeContig(contigs, index))
    : worthCalling(contigHits.filter(({ name }) => names.has(name)), thresholds);
  const maxGap = 2 * thresholds.neighbourhood;
  const called = await callOrfs(contigs, places, { trained: model, maxGap, signal });
  const likely = called.filter((orf) => places.some((place) => overlaps(place, orf)));
  const hitsOf = await alignOrfs(likely, genes, contigs, signal);
  return {
    contigs: contigs.map(({ id, residues }) => ({ id, length: residues.length })),
    orfs: called.map((orf) => ({ ...orf, hits: hitsOf.get(orf) ?? [] })),
    contigHits,
  };
}
