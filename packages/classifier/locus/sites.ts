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

/** The share of the best score with which a partial hit fits a complete gene, and a fragment. */
const RIVAL_SHARE = { complete: 0.9, fragment: 0.5 };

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
    const fits = bestOfEachGene([...whole, ...rivals(hits, complete)]);
    return { contigIndex, start, end, orf, hits, fits, complete };
  });
}

/** The places that hits of the contigs point to, each once. */
export function sitesOfHits(all: readonly LocusHit[]): Site[] {
  return groupHits(all, false).map((hits) => {
    const { contigIndex, start, end } = hits[0]!;
    const fits = bestOfEachGene(rivals(hits, false));
    return { contigIndex, start, end, hits, fits, complete: false };
  });
}

function rivals(hits: readonly LocusHit[], complete: boolean): LocusHit[] {
  const least = hits[0]!.bitscore * RIVAL_SHARE[complete ? "complete" : "fragment"];
  return hits.filter(({ bitscore }) => bitscore >= least);
}

function bestOfEachGene(hits: readonly LocusHit[]): LocusHit[] {
  return [...Map.groupBy(hits, ({ name }) => name).values()].map(([best]) => best!).sort(byScore);
}
