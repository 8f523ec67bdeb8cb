import type { LocusThresholds } from "@camlhmp/schema";
import type { Interval, LocusEvidence, Place } from "./evidence.ts";

type Contigs = LocusEvidence["contigs"];

export const sizeOf = ({ start, end }: Interval): number => end - start + 1;

export const byPosition = (a: Interval, b: Interval): number => a.start - b.start || a.end - b.end;

/** The bases between two places: negative when they overlap, and infinite across contigs. */
export function gapBetween(a: Place, b: Place): number {
  if (a.contigIndex !== b.contigIndex) return Infinity;
  return Math.max(a.start, b.start) - Math.min(a.end, b.end) - 1;
}

/** Whether they share over half of the shorter. Neighbouring genes often share a few bases. */
export function coincide(a: Place, b: Place): boolean {
  return -gapBetween(a, b) > Math.min(sizeOf(a), sizeOf(b)) / 2;
}

export function isAtContigEnd(place: Place, contigs: Contigs, reach: number): boolean {
  return place.start <= reach || place.end > contigs[place.contigIndex]!.length - reach;
}

/** Merges the places that are at most `maxGap` bases apart, in order of contig and position. */
export function mergePlaces(places: readonly Place[], maxGap: number): Place[] {
  const merged: Place[] = [];
  for (
    const place of places.toSorted((a, b) => a.contigIndex - b.contigIndex || a.start - b.start)
  ) {
    const last = merged.at(-1);
    const { contigIndex, start, end } = place;
    if (!last || gapBetween(last, place) > maxGap) merged.push({ contigIndex, start, end });
    else merged[merged.length - 1] = { ...last, end: Math.max(last.end, end) };
  }
  return merged;
}

/**
 * Tells whether a place is near some genes. When their neighbourhood reaches a contig's end, the
 * locus may go on at the end of any contig, so those are near too.
 */
export function nearTo(
  genes: readonly Place[],
  contigs: Contigs,
  { neighbourhood, contigEnd }: LocusThresholds,
): (place: Place) => boolean {
  const runsOff = genes.some((gene) => isAtContigEnd(gene, contigs, neighbourhood + contigEnd));
  return (place) =>
    (runsOff && isAtContigEnd(place, contigs, contigEnd)) ||
    genes.some((gene) => gapBetween(gene, place) < neighbourhood);
}
