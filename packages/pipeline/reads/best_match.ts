/** Where a pattern fits a text best: `text.slice(start, end)`, with `cost` edits. */
export interface Match {
  readonly start: number;
  readonly end: number;
  readonly cost: number;
}

/** Fits a whole pattern into a text with the fewest edits. */
export function bestMatch(pattern: string, text: string): Match {
  const exact = text.indexOf(pattern);
  if (exact >= 0) return { start: exact, end: exact + pattern.length, cost: 0 };
  // One column of the table: the cost of each prefix of the pattern, and where its match starts.
  const costs = Int32Array.from({ length: pattern.length + 1 }, (_, row) => row);
  const starts = new Int32Array(pattern.length + 1);
  let best = { start: 0, end: 0, cost: costs[pattern.length]! };
  for (let end = 1; end <= text.length; end++) {
    const letter = text.charCodeAt(end - 1);
    let diagonalCost = 0, diagonalStart = end - 1;
    starts[0] = end;
    for (let row = 1; row <= pattern.length; row++) {
      const paired = diagonalCost + (pattern.charCodeAt(row - 1) === letter ? 0 : 1);
      const gapFrom = costs[row - 1]! < costs[row]! ? row - 1 : row;
      const gapped = costs[gapFrom]! + 1;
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
