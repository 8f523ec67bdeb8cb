import type { ColumnCounts, Extent } from "../extent.ts";

/** The kinds of column: two letters, or a letter of one sequence opposite a gap. */
export const PAIR = 0;
export const QUERY_ONLY = 1;
export const SUBJECT_ONLY = 2;

/** An extent with its path: the kind of each column, from left to right. */
export interface Alignment extends Extent {
  readonly columns: Uint8Array;
}

/** Half an alignment, grown from a point in one direction. Its columns run back to that point. */
export interface Arm {
  readonly queryLength: number;
  readonly subjectLength: number;
  readonly score: number;
  readonly columns: Uint8Array;
}

/** Leftward or rightward. */
export type Direction = -1 | 1;

/** The alignment whose two arms meet before the given offsets. */
export function joinArms(left: Arm, right: Arm, queryAt: number, subjectAt: number): Alignment {
  const columns = new Uint8Array(left.columns.length + right.columns.length);
  columns.set(left.columns);
  columns.set(right.columns.reverse(), left.columns.length);
  return {
    queryFrom: queryAt - left.queryLength,
    queryTo: queryAt + right.queryLength,
    subjectFrom: subjectAt - left.subjectLength,
    subjectTo: subjectAt + right.subjectLength,
    score: left.score + right.score,
    columns,
  };
}

/** Counts an alignment's identities, mismatches and gaps. */
export function countColumns(
  { queryFrom, subjectFrom, columns }: Alignment,
  query: Uint8Array,
  subject: Uint8Array,
): ColumnCounts {
  let nident = 0, mismatch = 0, gapopen = 0;
  for (let column = 0, q = queryFrom, s = subjectFrom; column < columns.length; column++) {
    const kind = columns[column];
    if (kind === PAIR) {
      if (query[q++] === subject[s++]) nident++;
      else mismatch++;
    } else {
      if (column === 0 || columns[column - 1] !== kind) gapopen++;
      if (kind === QUERY_ONLY) q++;
      else s++;
    }
  }
  return { length: columns.length, nident, mismatch, gapopen };
}
