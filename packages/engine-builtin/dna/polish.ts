/** Corrections to a greedy alignment, which knows nothing of ambiguity codes or of its neighbours. */
import { type Alignment, PAIR, QUERY_ONLY, SUBJECT_ONLY } from "../alignment.ts";
import type { Strand } from "./strand.ts";

const GAP = -2.5;

/** Each IUPAC letter's set of bases, as four bits. */
const BASE_SETS = new Uint8Array(256);
new TextEncoder().encode("ACMGRSVTWYHKDBN").forEach((letter, at) => BASE_SETS[letter] = at + 1);

/** The columns from `first` up to `end`, with the score given. */
function sliceColumns(alignment: Alignment, first: number, end: number, score: number): Alignment {
  const { columns } = alignment;
  let { queryFrom, queryTo, subjectFrom, subjectTo } = alignment;
  for (let column = 0; column < first; column++) {
    if (columns[column] !== SUBJECT_ONLY) queryFrom++;
    if (columns[column] !== QUERY_ONLY) subjectFrom++;
  }
  for (let column = end; column < columns.length; column++) {
    if (columns[column] !== SUBJECT_ONLY) queryTo--;
    if (columns[column] !== QUERY_ONLY) subjectTo--;
  }
  return {
    queryFrom,
    queryTo,
    subjectFrom,
    subjectTo,
    score,
    columns: columns.subarray(first, end),
  };
}

/** The part of an alignment beyond a better one with which it shares a start or an end. */
export function partBeyond(
  loser: Alignment,
  winner: Alignment,
  side: "start" | "end",
): Alignment | undefined {
  const { columns, score } = loser;
  let [queryLeft, subjectLeft] = [
    winner.queryTo - winner.queryFrom,
    winner.subjectTo - winner.subjectFrom,
  ];
  let shared = 0;
  for (; shared < columns.length && (queryLeft > 0 || subjectLeft > 0); shared++) {
    const kind = columns[side === "start" ? shared : columns.length - 1 - shared];
    if (kind !== SUBJECT_ONLY) queryLeft--;
    if (kind !== QUERY_ONLY) subjectLeft--;
  }
  if (shared === columns.length) return undefined;
  return side === "start"
    ? sliceColumns(loser, shared, columns.length, score)
    : sliceColumns(loser, 0, columns.length - shared, score);
}

/** The best-scoring part of an alignment, once an ambiguity code that may match costs only 1. */
export function rescore(alignment: Alignment, strand: Strand, subject: Uint8Array): Alignment {
  const { columns } = alignment;
  const { clear, bases } = strand;
  let best = 0, bestFirst = 0, bestEnd = 0;
  let q = alignment.queryFrom, s = alignment.subjectFrom;
  for (let column = 0, first = 0, score = 0; column < columns.length; column++) {
    const kind = columns[column];
    if (kind !== PAIR) score += GAP;
    else if (clear[q] === subject[s]) score++;
    else score -= BASE_SETS[bases[q]!]! & BASE_SETS[subject[s]!]! ? 1 : 2;
    if (kind !== SUBJECT_ONLY) q++;
    if (kind !== QUERY_ONLY) s++;
    if (score < 0) {
      score = 0;
      first = column + 1;
    } else if (score > best) {
      best = score;
      bestFirst = first;
      bestEnd = column + 1;
    }
  }
  return withMatchingEnds(sliceColumns(alignment, bestFirst, bestEnd, best), clear, subject);
}

function withMatchingEnds(alignment: Alignment, query: Uint8Array, subject: Uint8Array): Alignment {
  let { queryFrom, queryTo, subjectFrom, subjectTo } = alignment;
  for (; queryFrom > 0 && query[queryFrom - 1] === subject[subjectFrom - 1]; queryFrom--) {
    subjectFrom--;
  }
  for (; queryTo < query.length && query[queryTo] === subject[subjectTo]; queryTo++) subjectTo++;
  const left = alignment.queryFrom - queryFrom;
  const added = left + queryTo - alignment.queryTo;
  let { columns } = alignment;
  if (added > 0) (columns = new Uint8Array(columns.length + added)).set(alignment.columns, left);
  const score = Math.floor(alignment.score) + added;
  return { queryFrom, queryTo, subjectFrom, subjectTo, score, columns };
}
