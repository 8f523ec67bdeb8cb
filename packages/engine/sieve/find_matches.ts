import type { KmerIndex } from "./kmer_index.ts";

/** How a seed is extended without gaps. */
export interface Extension {
  /** The score of two ASCII letters, at `(a & 31) << 5 | (b & 31)`. */
  readonly scores: Int8Array;
  /** Extension stops this far below its best score. */
  readonly xDrop: number;
  readonly minScore: number;
}

/** An alignment without gaps, and the offsets that its whole reference would span. */
export interface Match {
  readonly reference: number;
  readonly score: number;
  readonly from: number;
  readonly to: number;
}

/** Extends the seeds that `residues` shares with the indexed `references`, and keeps the good ones. */
export function findMatches(
  index: KmerIndex,
  references: readonly Uint8Array[],
  residues: Uint8Array,
  { scores, xDrop, minScore }: Extension,
): Match[] {
  const matches: Match[] = [];
  const matchedUpTo = new Int32Array(references.length);
  index.scan(residues, (reference, seedOffset, offset) => {
    if (offset < matchedUpTo[reference]!) return;
    const letters = references[reference]!;
    const from = offset - seedOffset;
    const limit = Math.min(residues.length, from + letters.length);
    let best = 0;
    let end = offset;
    for (let at = offset, score = 0; at < limit && score > best - xDrop; at++) {
      score += scores[(letters[at - from]! & 31) << 5 | residues[at]! & 31]!;
      if (score > best) {
        best = score;
        end = at;
      }
    }
    for (let at = offset - 1, score = best; at >= from && at >= 0 && score > best - xDrop; at--) {
      score += scores[(letters[at - from]! & 31) << 5 | residues[at]! & 31]!;
      if (score > best) best = score;
    }
    if (best < minScore) return;
    matchedUpTo[reference] = end;
    matches.push({ reference, score: best, from, to: from + letters.length });
  });
  return matches;
}
