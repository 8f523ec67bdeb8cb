const LETTERS = "ARNDCQEGHILKMFPSTWYVBJZX*";
/** The lower half of the matrix of Henikoff and Henikoff (1992), with NCBI's ambiguity codes. */
const TRIANGLE = `
 4
-1  5
-2  0  6
-2 -2  1  6
 0 -3 -3 -3  9
-1  1  0  0 -3  5
-1  0  0  2 -4  2  5
 0 -2  0 -1 -3 -2 -2  6
-2  0  1 -1 -3  0  0 -2  8
-1 -3 -3 -3 -1 -3 -3 -4 -3  4
-1 -2 -3 -4 -1 -2 -3 -4 -3  2  4
-1  2  0 -1 -3  1  1 -2 -1 -3 -2  5
-1 -1 -2 -3 -1  0 -2 -3 -2  1  2 -1  5
-2 -3 -3 -3 -2 -3 -3 -3 -1  0  0 -3  0  6
-1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4  7
 1 -1  1  0 -1  0  0  0 -1 -2 -2  0 -1 -2 -1  4
 0 -1  0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1  1  5
-3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1  1 -4 -3 -2 11
-2 -2 -2 -3 -2 -1 -2 -3  2 -1 -1 -2 -1  3 -3 -2 -2  2  7
 0 -3 -3 -3 -1 -2 -2 -3 -3  3  1 -2  1 -1 -2 -2  0 -3 -1  4
-2 -1  4  4 -3  0  1 -1  0 -3 -4  0 -3 -3 -2  0 -1 -4 -3 -3  4
-1 -2 -3 -3 -1 -2 -3 -4 -3  3  3 -3  2  0 -3 -2 -1 -2 -1  2 -3  3
-1  0  0  1 -3  4  4 -2  0 -3 -3  1 -1 -3 -1  0 -1 -2 -2 -2  0 -3  4
-1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1
-4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4  1`;

/** `*` would share its low five bits with `J`, which real proteins lack, so it takes that place. */
const slotOf = (letter: string): number => letter.charCodeAt(0) & 31;

/**
 * BLOSUM62, with the score of two ASCII letters at `(a & 31) << 5 | (b & 31)`. Letters that it
 * lacks score as `X`, and `J` as `*`.
 */
export function blosum62(): Int8Array {
  const rows = TRIANGLE.trim().split("\n").map((row) => row.trim().split(/ +/).map(Number));
  const rowOfSlot = new Uint8Array(32).fill(LETTERS.indexOf("X"));
  [...LETTERS].forEach((letter, row) => rowOfSlot[slotOf(letter)] = row);
  return Int8Array.from({ length: 1024 }, (_, pair) => {
    const [a, b] = [rowOfSlot[pair >> 5]!, rowOfSlot[pair & 31]!];
    return rows[Math.max(a, b)]![Math.min(a, b)]!;
  });
}
