/** A scored stretch of a query and of a subject. Offsets count from 0, and exclude `...To`. */
export interface Extent {
  readonly queryFrom: number;
  readonly queryTo: number;
  readonly subjectFrom: number;
  readonly subjectTo: number;
  readonly score: number;
}

/** BLAST's order: the best score first, and then by position. */
export function bestFirst(a: Extent, b: Extent): number {
  return b.score - a.score || a.subjectFrom - b.subjectFrom || b.subjectTo - a.subjectTo ||
    a.queryFrom - b.queryFrom || b.queryTo - a.queryTo;
}

/** The counts of a hit table. */
export interface ColumnCounts {
  readonly length: number;
  readonly nident: number;
  readonly mismatch: number;
  readonly gapopen: number;
}
