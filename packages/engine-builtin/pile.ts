import type { Extent } from "./extent.ts";

const BUCKET_BITS = 9;
/** In a tandem repeat every shift of the query aligns. Only this many are kept at one place. */
const MAX_DEPTH = 32;

const diagonalAtStart = (extent: Extent): number => extent.subjectFrom - extent.queryFrom;
const diagonalAtEnd = (extent: Extent): number => extent.subjectTo - extent.queryTo;

/** The alignments of one query with one subject so far, which make further ones redundant. */
export class Pile {
  readonly #buckets = new Map<number, Extent[]>();

  /** An extent inside another is still new when both its ends are this many diagonals away. */
  constructor(readonly minSeparation: number = Infinity) {}

  add(extent: Extent): void {
    const last = extent.subjectTo >> BUCKET_BITS;
    for (let bucket = extent.subjectFrom >> BUCKET_BITS; bucket <= last; bucket++) {
      const others = this.#buckets.get(bucket);
      if (others) others.push(extent);
      else this.#buckets.set(bucket, [extent]);
    }
  }

  /** Whether an extent lies inside one that scores as well, or under too many of them. */
  hides(inner: Extent): boolean {
    const middle = inner.subjectFrom + inner.subjectTo >>> 1;
    let depth = 0;
    for (const outer of this.#buckets.get(middle >> BUCKET_BITS) ?? []) {
      if (outer.score < inner.score || middle < outer.subjectFrom || middle > outer.subjectTo) {
        continue;
      }
      if (++depth >= MAX_DEPTH || this.#contains(outer, inner)) return true;
    }
    return false;
  }

  #contains(outer: Extent, inner: Extent): boolean {
    return outer.queryFrom <= inner.queryFrom && inner.queryTo <= outer.queryTo &&
      outer.subjectFrom <= inner.subjectFrom && inner.subjectTo <= outer.subjectTo &&
      (Math.abs(diagonalAtStart(outer) - diagonalAtStart(inner)) < this.minSeparation ||
        Math.abs(diagonalAtEnd(outer) - diagonalAtEnd(inner)) < this.minSeparation);
  }
}
