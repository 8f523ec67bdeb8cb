import type { SeedVisitor } from "@camlhmp/engine/sieve";
import type { Extent } from "../alignment.ts";
import { SeedList } from "../seed_list.ts";
import type { Strand } from "./strand.ts";

const X_DROP = 11;

/** Visits the exact words that some strands share with a subject, from left to right. */
export type WordScanner = (
  subject: Uint8Array,
  minScores: readonly number[],
  visit: SeedVisitor,
) => void;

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
  strands: readonly Strand[],
  scan: WordScanner,
  subject: Uint8Array,
  minScores: readonly number[],
): Map<number, SeedList> {
  const lists = new Map<number, SeedList>();
  scan(subject, minScores, (strand, q, s) => {
    let list = lists.get(strand);
    if (list && !list.admits(q, s)) return;
    const seed = extendUngapped(strands[strand]!.clear, subject, q, s, minScores[strand]!);
    if (!seed) return;
    if (!list) lists.set(strand, list = new SeedList());
    list.add(seed);
  });
  return lists;
}
