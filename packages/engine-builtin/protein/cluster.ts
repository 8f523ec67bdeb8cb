import type { KmerMarks } from "../kmer_marks.ts";

/** A shorter protein has too few words to be found through another. */
export const MIN_CLUSTERED_LENGTH = 80;
/** The most edits for each residue, by their lower bound, between a member and its leader. */
const MAX_DISTANCE = 0.1;

/**
 * Splits proteins into clusters whose first member, the leader, is the longest and resembles each
 * other member over that member's whole length.
 */
export function cluster(
  proteins: readonly Uint8Array[],
  members: readonly number[],
  marks: KmerMarks,
): number[][] {
  const clusters: number[][] = [];
  let left = members.toSorted((a, b) => proteins[b]!.length - proteins[a]!.length);
  while (left.length > 0) {
    const leader = left[0]!;
    marks.reset([proteins[leader]!]);
    const { near = [], far = [] } = Object.groupBy(left.slice(1), (member) => {
      const letters = proteins[member]!;
      const most = letters.length < MIN_CLUSTERED_LENGTH ? -1 : MAX_DISTANCE * letters.length;
      return marks.leastEdits(letters, most) <= most ? "near" : "far";
    });
    clusters.push([leader, ...near]);
    left = far;
  }
  return clusters;
}
