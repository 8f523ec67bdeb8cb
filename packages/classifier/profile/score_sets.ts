import type { GeneSet } from "@camlhmp/schema";
import { isFound, type TargetResult } from "./assess_targets.ts";
import { sumOf } from "./evidence.ts";

/** How a type or a conserved set fared. */
export interface SetResult {
  readonly name: string;
  readonly targets: readonly string[];
  /** How many of them were found. */
  readonly found: number;
  readonly complete: boolean;
  /** The sum of the found targets that are scored. */
  readonly score: number;
  /** The score as a percentage of the highest known, when the schema gives that. */
  readonly percent?: number;
}

/** Counts and sums each set's targets. */
export function scoreSets(
  sets: readonly GeneSet[],
  results: ReadonlyMap<string, TargetResult>,
): SetResult[] {
  return sets.map(({ name, targets, maxScore }) => {
    const found = targets.map((target) => results.get(target)!).filter(isFound);
    const score = sumOf(found.filter(({ scored }) => scored).map(({ score }) => score));
    const percent = maxScore && Math.round(10_000 * score / maxScore) / 100;
    const complete = found.length === targets.length;
    return { name, targets, found: found.length, complete, score, percent };
  });
}

/** Orders types best first: a complete one before an incomplete one, then the higher score. */
export function byRank(a: SetResult, b: SetResult): number {
  return Number(b.complete) - Number(a.complete) || b.score - a.score;
}
