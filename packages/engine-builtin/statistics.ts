/** The Karlin-Altschul constants of a scoring system with gaps. */
export interface Statistics {
  readonly lambda: number;
  readonly k: number;
}

/** How many alignments of this score chance would give, among `space` pairs of starting points. */
export function evalueOf({ lambda, k }: Statistics, score: number, space: number): number {
  return k * space * Math.exp(-lambda * score);
}

/** The least whole score whose E-value is at most `maxEvalue`. */
export function leastScore(evalueAt: (score: number) => number, maxEvalue: number): number {
  let score = 0;
  for (let step = 128; step >= 1; step /= 2) if (evalueAt(score + step) > maxEvalue) score += step;
  return score + 1;
}

/** The bit score to the digits that BLAST prints, so that both engines see the same ties. */
export function bitScoreOf({ lambda, k }: Statistics, score: number): number {
  const bits = (lambda * score - Math.log(k)) / Math.LN2;
  return bits > 99.9 ? Math.floor(bits) : Math.round(10 * bits) / 10;
}
