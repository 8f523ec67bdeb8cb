/** The share of reads that may show a given wrong base. It is well above Illumina's usual rate. */
export const ERROR_RATE = 0.005;

/** The gain in log-likelihood that shows a further strain: about 1,000 to 1. */
export const DECISIVE = 7;

const Z_95 = 1.96;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Whether a Poisson count is decisively above what noise would give. */
export function exceedsNoise(count: number, noise: number): boolean {
  return count > noise && count * Math.log(count / noise) - (count - noise) >= DECISIVE;
}

/** The mean of a Poisson variable, from the mean of those of its values that are not 0. */
export function poissonMean(meanAboveZero: number): number {
  let [low, high] = [0, meanAboveZero];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (middle / -Math.expm1(-middle) > meanAboveZero) high = middle;
    else low = middle;
  }
  return low;
}

/** A measured depth, and its squared standard error. */
export interface Depth {
  readonly depth: number;
  readonly variance: number;
}

/** The depth of several strains together. */
export function totalDepth(parts: readonly Depth[]): Depth {
  return { depth: sum(parts.map((p) => p.depth)), variance: sum(parts.map((p) => p.variance)) };
}

/** The 95% interval of one depth's share in its sum with another, from the error of the log odds. */
export function shareInterval(part: Depth, rest: Depth): [low: number, high: number] {
  if (rest.depth === 0) return [1, 1];
  const error = Math.sqrt(part.variance / part.depth ** 2 + rest.variance / rest.depth ** 2);
  const share = (z: number): number => 1 / (1 + rest.depth / part.depth * Math.exp(-z * error));
  return [share(-Z_95), share(Z_95)];
}
