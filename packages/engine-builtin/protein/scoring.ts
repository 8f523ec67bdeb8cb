import { blosum62 } from "@camlhmp/engine/sieve";

/** A residue's row or column in a matrix of 32 by 32: the low five bits of its letter. */
export const slotOf = (letter: number): number => letter & 31;

/** The slots of the twenty amino acids. */
export const AMINO_ACIDS: Uint8Array = new TextEncoder().encode("ARNDCQEGHILKMFPSTWYV").map(slotOf);
export const UNKNOWN = "X".charCodeAt(0);
export const STOP = "*".charCodeAt(0);

/** The scores of an alignment. A gap of `n` letters costs `gapOpen + n * gapExtend`. */
export interface Scoring {
  /** At `slotOf(query letter) << 5 | slotOf(subject letter)`. */
  readonly matrix: Int16Array;
  readonly gapOpen: number;
  readonly gapExtend: number;
}

export const BLOSUM62: Scoring = { matrix: Int16Array.from(blosum62()), gapOpen: 11, gapExtend: 1 };

/** How often each slot occurs among some letters. */
export function countLetters(letters: Uint8Array): Int32Array {
  const counts = new Int32Array(32);
  for (let at = 0; at < letters.length; at++) counts[slotOf(letters[at]!)]!++;
  return counts;
}
