import type { ColumnCounts, Extent } from "../extent.ts";
import type { Path } from "./path.ts";

const GAP = -2.5;

/** Each IUPAC letter's set of bases, as four bits. */
const BASE_SETS = new Uint8Array(256);
new TextEncoder().encode("ACMGRSVTWYHKDBN").forEach((letter, at) => BASE_SETS[letter] = at + 1);

/** A strand and a subject. */
export interface Pairing {
  readonly query: Uint8Array;
  readonly subject: Uint8Array;
  countMatches(q: number, s: number, direction: 1 | -1): number;
}

/** A finished alignment. */
export type Hsp = Extent & ColumnCounts;

/**
 * The best-scoring part of a path, once an ambiguity code that may match costs only 1, with any
 * matches next to its ends.
 */
export function rescore({ blocks, queryFrom, subjectFrom }: Path, pairing: Pairing): Hsp {
  const { query, subject, countMatches } = pairing;
  let q = queryFrom, s = subjectFrom;
  const emptyPart = () => ({
    queryFrom: q,
    queryTo: q,
    subjectFrom: s,
    subjectTo: s,
    score: 0,
    length: 0,
    nident: 0,
    mismatch: 0,
    gapopen: 0,
  });
  let part = emptyPart();
  const best = emptyPart();
  for (const block of blocks) {
    if (block.length === 0) continue;
    const gap = block.q - q + block.s - s;
    q = block.q;
    s = block.s;
    part.length += gap;
    part.gapopen += Math.sign(gap);
    part.score += GAP * gap;
    for (const end = q + block.length; q < end;) {
      if (part.score < 0) part = emptyPart();
      const run = Math.min(end - q, countMatches(q, s, 1));
      part.queryTo = q += run;
      part.subjectTo = s += run;
      part.length += run;
      part.nident += run;
      part.score += run;
      if (part.score > best.score) Object.assign(best, part);
      if (q === end) break;
      part.length++;
      if (query[q] === subject[s]) part.nident++;
      else part.mismatch++;
      part.score -= BASE_SETS[query[q++]!]! & BASE_SETS[subject[s++]!]! ? 1 : 2;
    }
  }
  const left = countMatches(best.queryFrom, best.subjectFrom, -1);
  const right = countMatches(best.queryTo, best.subjectTo, 1);
  return {
    queryFrom: best.queryFrom - left,
    queryTo: best.queryTo + right,
    subjectFrom: best.subjectFrom - left,
    subjectTo: best.subjectTo + right,
    score: Math.floor(best.score) + left + right,
    length: best.length + left + right,
    nident: best.nident + left + right,
    mismatch: best.mismatch,
    gapopen: best.gapopen,
  };
}
