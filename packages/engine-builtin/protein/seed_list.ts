import type { Extent } from "../extent.ts";

/** In a tandem repeat every shift of the query has a seed. This many may overlap at one place. */
const MAX_OVERLAPPING = 64;

/** The seeds of one query, extended without gaps, as a scan meets them from left to right. */
export class SeedList {
  readonly seeds: Extent[] = [];
  /** The seeds that reach past the scan. */
  readonly #open: Extent[] = [];

  add(seed: Extent): void {
    this.seeds.push(seed);
    this.#open.push(seed);
  }

  /** Whether a word at these offsets is worth extending: not in a seed, nor under too many. */
  admits(queryAt: number, subjectAt: number): boolean {
    const open = this.#open;
    for (let at = open.length - 1; at >= 0; at--) {
      const seed = open[at]!;
      if (seed.subjectTo <= subjectAt) {
        open[at] = open[open.length - 1]!;
        open.pop();
      } else if (seed.subjectFrom - seed.queryFrom === subjectAt - queryAt) return false;
    }
    return open.length < MAX_OVERLAPPING;
  }
}
