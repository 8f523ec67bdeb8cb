import type { LocusThresholds } from "@camlhmp/schema";
import type { LocusHit, Orf, Place } from "./evidence.ts";
import { coincide } from "./places.ts";

/** A place that holds one gene, and the alignments of all the genes that it might be. */
export interface Site extends Place {
  readonly orf?: Orf;
  /** The best first. */
  readonly hits: readonly LocusHit[];
  /** The best hit of each gene that fits it, the best first. */
  readonly fits: readonly LocusHit[];
  readonly complete: boolean;
}

/** The share of the best score with which a hit fits a fragment. */
const RIVAL_SHARE = 1 / 3;

export const hasIdentity = (hit: LocusHit, percent: number): boolean =>
  100 * hit.matches >= percent * hit.length;

export function isComplete(hit: LocusHit, { minIdentity, minCoverage }: LocusThresholds): boolean {
  return hasIdentity(hit, minIdentity) && 100 * hit.length >= minCoverage * hit.referenceLength;
}

/** The best first. Ties go by content, so that the order of the contigs does not matter. */
export function byScore(a: LocusHit, b: LocusHit): number {
  return b.bitscore - a.bitscore || Number(a.name > b.name) - Number(a.name < b.name) ||
    b.matches - a.matches || a.length - b.length || a.referenceLength - b.referenceLength;
}

function groupHits(hits: readonly LocusHit[], sameGeneJoins: boolean): LocusHit[][] {
  const groups: LocusHit[][] = [];
  for (const hit of hits.toSorted(byScore)) {
    const joins = (other: LocusHit): boolean =>
      coincide(hit, other) || (sameGeneJoins && hit.name === other.name);
    const group = groups.find((members) => members.some(joins));
    if (group) group.push(hit);
    else groups.push([hit]);
  }
  return groups;
}

/** The sites of an ORF. It has more than one when a deletion has fused genes. */
export function sitesOfOrf(orf: Orf, thresholds: LocusThresholds): Site[] {
  const { contigIndex, start, end } = orf;
  return groupHits(orf.hits, true).map((hits) => {
    const whole = hits.filter((hit) => isComplete(hit, thresholds));
    const complete = whole.length > 0;
    const fits = bestOfEachGene(
      complete ? [...whole, ...nearMisses(hits, thresholds)] : rivals(hits),
    );
    return { contigIndex, start, end, orf, hits, fits, complete };
  });
}

/** The places that hits of the contigs point to, each once. */
export function sitesOfHits(all: readonly LocusHit[]): Site[] {
  return groupHits(all, false).map((hits) => {
    const { contigIndex, start, end } = hits[0]!;
    const fits = bestOfEachGene(rivals(hits));
    return { contigIndex, start, end, hits, fits, complete: false };
  });
}

function rivals(hits: readonly LocusHit[]): LocusHit[] {
  return hits.filter(({ bitscore }) => bitscore >= RIVAL_SHARE * hits[0]!.bitscore);
}

/**
 * A shared gene may fall just short of one type's reference, which must not make it the other's.
 * The identity needed allows for how far the sample is even from its best reference.
 */
function nearMisses(hits: readonly LocusHit[], thresholds: LocusThresholds): LocusHit[] {
  const { matches, length } = hits[0]!;
  const identity = thresholds.minIdentity * matches / length;
  return hits.filter((hit) => hit.bitscore >= thresholds.minBitscore && hasIdentity(hit, identity));
}

function bestOfEachGene(hits: readonly LocusHit[]): LocusHit[] {
  return [...Map.groupBy(hits, ({ name }) => name).values()].map(([best]) => best!).sort(byScore);
}
