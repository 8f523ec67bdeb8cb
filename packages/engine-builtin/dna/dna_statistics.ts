import type { Sample } from "../aligner.ts";
import { leastThat, type Statistics } from "../statistics.ts";

/** For match 1, mismatch -2, and 2.5 for each letter of a gap. */
export const DNA_STATISTICS: Statistics = { lambda: 1.28, k: 0.46 };
/** An alignment of score S is about `ALPHA * S + BETA` bases long. */
const [ALPHA, BETA] = [1.5, -2];

/** The pairs of bases at which a chance alignment has room to start. */
export function searchSpace(queryLength: number, { size, contigs }: Sample): number {
  const { lambda, k } = DNA_STATISTICS;
  const space = (cut: number): number => (queryLength - cut) * (size - contigs.length * cut);
  const fits = (cut: number): boolean =>
    cut < queryLength && k * space(cut) > Math.max(queryLength, size) &&
    cut <= ALPHA / lambda * Math.log(k * space(cut)) + BETA;
  return space(leastThat((cut) => !fits(cut)) - 1);
}
