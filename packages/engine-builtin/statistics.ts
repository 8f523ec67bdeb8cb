/** The Karlin-Altschul constants of a scoring system with gaps. */
export interface Statistics {
  readonly lambda: number;
  readonly k: number;
}

/** How many alignments of this score chance would give, among `space` pairs of starting points. */
export function evalueOf({ lambda, k }: Statistics, score: number, space: number): number {
  return k * space * Math.exp(-lambda * score);
}

/** The least whole number from 1 to 256 that passes a test which all greater ones pass too. */
export function leastThat(passes: (value: number) => boolean): number {
  let failing = 0;
  for (let step = 128; step >= 1; step /= 2) if (!passes(failing + step)) failing += step;
  return failing + 1;
}

/** The bit score to the digits that BLAST prints, so that both engines see the same ties. */
export function bitScoreOf({ lambda, k }: Statistics, score: number): number {
  const bits = (lambda * score - Math.log(k)) / Math.LN2;
  return bits > 99.9 ? Math.floor(bits) : Math.round(10 * bits) / 10;
}
