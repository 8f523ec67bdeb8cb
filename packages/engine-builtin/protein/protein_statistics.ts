/**
 * E-values with the finite-size correction of Park, Sheetlin, Ma, Madden and Spouge (2012), which
 * takes the length of an alignment of a given score to be normally distributed.
 *
 * @module
 */
import { evalueOf, type Statistics } from "../statistics.ts";

/** For BLOSUM62, with 11 to open a gap and 1 for each of its letters. */
export const PROTEIN_STATISTICS: Statistics = { lambda: 0.267, k: 0.041 };

/** `tblastn` also tries chains of alignments, and weighs the E-value of a lone one by this. */
const LONE_WEIGHT = 0.9;

const meanLength = (score: number): number => 1.9 * score - 26.6016;
const lengthVariance = (score: number): number => Math.max(319.122, 42.6028 * score - 903.315);
const lengthCovariance = (score: number): number => Math.max(326.863, 43.6362 * score - 928.117);

const density = (z: number): number => Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);

/** The standard normal distribution: a series near the mean, a continued fraction in the tails. */
function probabilityBelow(z: number): number {
  let sum = 0;
  if (Math.abs(z) < 3) {
    for (let n = 1, term = z; n < 60; n += 2, term *= z * z / n) sum += term;
    return 0.5 + density(z) * sum;
  }
  for (let n = 30; n > 0; n--) sum = n / (Math.abs(z) + sum);
  const tail = density(z) / (Math.abs(z) + sum);
  return z < 0 ? tail : 1 - tail;
}

/** The chance that an alignment fits in a sequence, and the room that it is expected to leave. */
function roomIn(length: number, score: number): { fits: number; room: number } {
  const deviation = Math.sqrt(lengthVariance(score));
  const z = (length - meanLength(score)) / deviation;
  const fits = probabilityBelow(z);
  return { fits, room: deviation * (z * fits + density(z)) };
}

/** The E-value of a score between a protein and one contig of a sample. DNA is sized in bases. */
export function proteinEvalue(
  score: number,
  queryLength: number,
  contigLength: number,
  sampleSize: number,
): number {
  const [query, contig] = [roomIn(queryLength, score), roomIn(contigLength / 3, score)];
  const space = query.room * contig.room + lengthCovariance(score) * query.fits * contig.fits;
  return evalueOf(PROTEIN_STATISTICS, score, space * sampleSize / contigLength) / LONE_WEIGHT;
}
