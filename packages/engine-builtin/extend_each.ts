import { bestFirst, type Extent } from "./extent.ts";
import { Pile } from "./pile.ts";

/**
 * Extends each candidate, the best first, unless an earlier result already hides it. `extend`
 * gives nothing for a result that is too weak.
 */
export function extendEach<From extends Extent, To extends Extent>(
  candidates: From[],
  extend: (candidate: From) => To | undefined,
  minSeparation?: number,
): To[] {
  const pile = new Pile(minSeparation);
  const results: To[] = [];
  for (const candidate of candidates.sort(bestFirst)) {
    const result = pile.hides(candidate) ? undefined : extend(candidate);
    if (!result) continue;
    pile.add(result);
    results.push(result);
  }
  return results;
}

/**
 * Of extents that share a start or an end, keeps the best. `rescue` may keep a part of another,
 * given the best one and the side that they share.
 */
export function dropSharedEnds<T extends Extent>(
  extents: T[],
  rescue?: (loser: T, winner: T, side: "start" | "end") => T | undefined,
): T[] {
  if (extents.length < 2) return extents;
  for (const side of ["start", "end"] as const) {
    const winners = new Map<string, T>();
    extents = extents.sort(bestFirst).flatMap((extent) => {
      const point = side === "start"
        ? `${extent.queryFrom} ${extent.subjectFrom}`
        : `${extent.queryTo} ${extent.subjectTo}`;
      const winner = winners.get(point);
      if (winner) return rescue?.(extent, winner, side) ?? [];
      winners.set(point, extent);
      return extent;
    });
  }
  return extents;
}
