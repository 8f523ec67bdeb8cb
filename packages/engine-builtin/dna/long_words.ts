import { KmerIndex } from "@camlhmp/engine/sieve";
import type { WordScanner } from "./find_seeds.ts";
import type { Strand } from "./strand.ts";

/** Megablast's. */
const WORD_SIZE = 28;
export const K = 16;
/** Every word holds a k-mer that starts at a multiple of this, so the others need no look-up. */
export const STEP = WORD_SIZE - K + 1;

/** Whether the k-mer at these offsets lies in a word of matches. */
function isInWord(query: Uint8Array, subject: Uint8Array, q: number, s: number): boolean {
  const before = Math.min(q, s, WORD_SIZE - K);
  const after = Math.min(query.length - q, subject.length - s);
  let left = 0, right = K;
  while (left < before && query[q - left - 1] === subject[s - left - 1]) left++;
  while (left + right < WORD_SIZE && right < after && query[q + right] === subject[s + right]) {
    right++;
  }
  return left + right >= WORD_SIZE;
}

/** Finds megablast's words: 28 matching bases, none of them masked. */
export function longWordScanner(strands: readonly Strand[]): WordScanner {
  const index = new KmerIndex(strands.map(({ seedable }) => seedable), K);
  return (subject, _minScores, visit) =>
    index.scan(subject, (strand, q, s) => {
      if (isInWord(strands[strand]!.seedable, subject, q, s)) visit(strand, q, s);
    }, STEP);
}
