import type { KmerIndex } from "@camlhmp/engine/sieve";
import type { Extent } from "../alignment.ts";
import { SeedList } from "../seed_list.ts";
import type { Strand } from "./strand.ts";

const X_DROP = 11;

/** Strands with their index. Its k-mers, taken at every `step`, meet each match of `wordSize`. */
export interface IndexedStrands {
  readonly strands: readonly Strand[];
  readonly index: KmerIndex;
  readonly wordSize: number;
  readonly step: number;
}

/** Whether the k-mer at these offsets lies in a run of `wordSize` matches. */
function isInWord(query: Uint8Array, subject: Uint8Array, q: number, s: number, size: number) {
  const before = Math.min(q, s, size);
  const after = Math.min(query.length - q, subject.length - s);
  let [left, right] = [0, 0];
  while (left < before && query[q - left - 1] === subject[s - left - 1]) left++;
  while (left + right < size && right < after && query[q + right] === subject[s + right]) right++;
  return left + right >= size;
}

function extendUngapped(
  query: Uint8Array,
  subject: Uint8Array,
  q: number,
  s: number,
  minScore: number,
): Extent | undefined {
  const before = Math.min(q, s);
  const after = Math.min(query.length - q, subject.length - s);
  let best = 0, left = 0, right = 0;
  for (let at = 1, score = 0; at <= before && score >= best - X_DROP; at++) {
    score += query[q - at] === subject[s - at] ? 1 : -2;
    if (score > best) {
      best = score;
      left = at;
    }
  }
  for (let at = 0, score = best; at < after && score >= best - X_DROP; at++) {
    score += query[q + at] === subject[s + at] ? 1 : -2;
    if (score > best) {
      best = score;
      right = at + 1;
    }
  }
  if (best < minScore) return undefined;
  return {
    queryFrom: q - left,
    queryTo: q + right,
    subjectFrom: s - left,
    subjectTo: s + right,
    score: best,
  };
}

/** Each strand's exact words in a subject, extended without gaps to at least its `minScores`. */
export function findSeeds(
  { strands, index, wordSize, step }: IndexedStrands,
  subject: Uint8Array,
  minScores: readonly number[],
): Map<number, SeedList> {
  const lists = new Map<number, SeedList>();
  index.scan(subject, (strand, q, s) => {
    const { seedable, clear } = strands[strand]!;
    let list = lists.get(strand);
    if (list && !list.admits(q, s)) return;
    if (step > 1 && !isInWord(seedable, subject, q, s, wordSize)) return;
    const seed = extendUngapped(clear, subject, q, s, minScores[strand]!);
    if (!seed) return;
    if (!list) lists.set(strand, list = new SeedList());
    list.add(seed);
  }, step);
  return lists;
}
