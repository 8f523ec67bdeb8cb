/** Where a pattern fits a text best: `text.slice(start, end)`, at the `cost` of its edits. */
export interface Match {
  readonly start: number;
  readonly end: number;
  readonly cost: number;
}

/**
 * Fits a whole pattern into a text with the fewest edits. `costAt` gives the cost of an edit at an
 * offset of the pattern.
 */
export function bestMatch(
  pattern: string,
  text: string,
  costAt: (offset: number) => number = () => 1,
): Match {
  const exact = text.indexOf(pattern);
  if (exact >= 0) return { start: exact, end: exact + pattern.length, cost: 0 };
  const prices = Int32Array.from(pattern, (_, offset) => costAt(offset));
  // One column of the table: the cost of each prefix of the pattern, and where its match starts.
  const [costs, starts] = [new Int32Array(pattern.length + 1), new Int32Array(pattern.length + 1)];
  for (const [offset, price] of prices.entries()) costs[offset + 1] = costs[offset]! + price;
  let best = { start: 0, end: 0, cost: costs[pattern.length]! };
  for (let end = 1; end <= text.length; end++) {
    const letter = text.charCodeAt(end - 1);
    let diagonalCost = 0, diagonalStart = end - 1;
    starts[0] = end;
    for (let row = 1; row <= pattern.length; row++) {
      const price = prices[row - 1]!;
      const paired = diagonalCost + (pattern.charCodeAt(row - 1) === letter ? 0 : price);
      const gapFrom = costs[row - 1]! < costs[row]! ? row - 1 : row;
      const gapped = costs[gapFrom]! + price;
      const start = paired <= gapped ? diagonalStart : starts[gapFrom]!;
      diagonalCost = costs[row]!;
      diagonalStart = starts[row]!;
      costs[row] = Math.min(paired, gapped);
      starts[row] = start;
    }
    if (costs[pattern.length]! < best.cost) {
      best = { start: starts[pattern.length]!, end, cost: costs[pattern.length]! };
    }
  }
  return best;
}
