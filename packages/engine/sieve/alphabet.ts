/** The code of a byte that is no part of any k-mer, such as `N`, `X` or `*`. */
export const UNCLEAR = 255;

/** How letters are packed into k-mers. */
export interface Alphabet {
  readonly bitsPerLetter: number;
  /** Each byte's code, or {@link UNCLEAR}. */
  readonly codes: Uint8Array;
}

function alphabetOf(letters: string): Alphabet {
  const codes = new Uint8Array(256).fill(UNCLEAR);
  [...letters].forEach((letter, code) => {
    codes[letter.charCodeAt(0)] = codes[letter.toLowerCase().charCodeAt(0)] = code;
  });
  return { bitsPerLetter: Math.ceil(Math.log2(letters.length)), codes };
}

/** A base's code is bits 1 and 2 of its ASCII letter, and its complement's is `code ^ 2`. */
export const DNA: Alphabet = alphabetOf("ACTG");
export const PROTEIN: Alphabet = alphabetOf("ACDEFGHIKLMNPQRSTVWY");

/** Refuses a word length that cannot be packed. */
export function requireK(k: number, least: number, most: number): void {
  if (!Number.isInteger(k) || k < least || k > most) {
    throw new RangeError(`cannot index k-mers: k must be from ${least} to ${most}, found ${k}`);
  }
}
