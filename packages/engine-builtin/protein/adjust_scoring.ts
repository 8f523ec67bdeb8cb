/**
 * Compositional score adjustment (Yu and Altschul, 2005). It finds the frequencies of aligned pairs
 * that are nearest to BLOSUM62's, given the two sequences' compositions and a fixed relative
 * entropy. They have the form `row[i] * column[j] * odds[i][j] ** power`, so Sinkhorn scaling
 * finds the rows and columns, and the secant method finds the power.
 *
 * @module
 */
import { AMINO_ACIDS, BLOSUM62, countLetters, type Scoring, slotOf, UNKNOWN } from "./scoring.ts";

/** Adjusted scores are this many times finer than BLOSUM62's. */
export const SCALE = 32;

/** The aligned pairs behind BLOSUM62 (Henikoff and Henikoff, 1992), per million: the lower half. */
const PAIRS_PER_MILLION = `
21498
2347 17757
1949 1979 14140
2167 1587 3720 21275
1590 394 438 399 11931
1924 2486 1530 1648 309 7329
2988 2693 2210 4916 383 3539 16134
5816 1722 2859 2522 770 1368 1938 37804
1108 1241 1430 954 230 1049 1367 958 9280
3188 1244 994 1235 1096 891 1219 1385 581 18442
4419 2419 1369 1520 1568 1617 2003 2086 987 11382 37141
3347 6234 2440 2445 501 3097 4132 2539 1187 1566 2463 16113
1341 803 529 464 377 740 679 733 383 2508 4929 909 4048
1636 932 750 760 514 543 852 1198 810 3046 5415 949 1190 18278
2157 958 860 1237 361 847 1422 1364 478 1007 1415 1577 408 525 19066
6252 2266 3147 2804 1043 1893 2954 3834 1105 1723 2428 3102 856 1194 1666 12586
3718 1780 2236 1896 930 1380 2049 2186 744 2695 3324 2347 1010 1162 1351 4700 12515
403 266 162 162 145 227 265 407 152 362 732 272 199 849 142 287 286 6470
1300 926 700 598 346 676 870 835 1521 1382 2210 999 571 4239 452 1030 942 887 10246
5068 1581 1201 1316 1361 1166 1699 1822 649 11973 9479 1936 2312 2576 1245 2359 3640 356 1549 19632`;
const N = AMINO_ACIDS.length;
const PSEUDOCOUNTS = 20;
const RELATIVE_ENTROPY = 0.44;
/** Nats in one unit of BLOSUM62. */
const LAMBDA = 0.3176;
const TOLERANCE = 1e-5;
const MAX_STEPS = 100;

const TRIANGLE = PAIRS_PER_MILLION.trim().split("\n").map((row) => row.split(" ").map(Number));
const pairShare = (i: number, j: number): number =>
  TRIANGLE[Math.max(i, j)]![Math.min(i, j)]! / 1e6;
const BACKGROUND = TRIANGLE.map((_, i) => TRIANGLE.reduce((sum, _, j) => sum + pairShare(i, j), 0));
const LOG_ODDS = Float64Array.from({ length: N * N }, (_, pair) => {
  const [i, j] = [Math.floor(pair / N), pair % N];
  return Math.log(pairShare(i, j) / (BACKGROUND[i]! * BACKGROUND[j]!));
});

function compositionOf(letters: Uint8Array): Float64Array {
  const counts = countLetters(letters);
  const total = AMINO_ACIDS.reduce((sum, slot) => sum + counts[slot]!, PSEUDOCOUNTS);
  return new Float64Array(N)
    .map((_, i) => (counts[AMINO_ACIDS[i]!]! + PSEUDOCOUNTS * BACKGROUND[i]!) / total);
}

const odds = new Float64Array(N * N);

/** Scales `rows` and `columns` until the pairs add up to both compositions. */
function balance(
  query: Float64Array,
  subject: Float64Array,
  rows: Float64Array,
  columns: Float64Array,
) {
  for (let step = 0, change = 1; change > TOLERANCE && step < MAX_STEPS; step++) {
    change = 0;
    for (let i = 0; i < N; i++) {
      let sum = 0;
      for (let j = 0; j < N; j++) sum += odds[i * N + j]! * columns[j]!;
      rows[i] = query[i]! / sum;
    }
    for (let j = 0; j < N; j++) {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += odds[i * N + j]! * rows[i]!;
      change = Math.max(change, Math.abs(sum * columns[j]! / subject[j]! - 1));
      columns[j] = subject[j]! / sum;
    }
  }
}

/** The adjusted score of each pair of amino acids, in nats. */
function adjustedLogOdds(query: Float64Array, subject: Float64Array): Float64Array {
  const [rows, columns, scores] = [query.slice(), subject.slice(), new Float64Array(N * N)];
  const excessEntropy = (power: number): number => {
    for (let pair = 0; pair < N * N; pair++) odds[pair] = Math.exp(power * LOG_ODDS[pair]!);
    balance(query, subject, rows, columns);
    const columnShifts = columns.map((column, j) => Math.log(column / subject[j]!));
    let entropy = 0;
    for (let i = 0, pair = 0; i < N; i++) {
      const rowShift = Math.log(rows[i]! / query[i]!);
      for (let j = 0; j < N; j++, pair++) {
        scores[pair] = power * LOG_ODDS[pair]! + rowShift + columnShifts[j]!;
        entropy += rows[i]! * columns[j]! * odds[pair]! * scores[pair]!;
      }
    }
    return entropy - RELATIVE_ENTROPY;
  };
  let [power, excess, slope] = [1, excessEntropy(1), 1];
  for (let step = 0; Math.abs(excess) > TOLERANCE && step < MAX_STEPS; step++) {
    const move = Math.max(-0.5, Math.min(0.5, -excess / slope));
    const next = excessEntropy(power += move);
    [slope, excess] = [(next - excess) / move, next];
  }
  return scores;
}

const SCALED_BLOSUM62 = BLOSUM62.matrix.map((score) => score * SCALE);

/** BLOSUM62 adjusted to the compositions of two sequences, in units of `1 / SCALE`. */
export function adjustScoring(queryLetters: Uint8Array, subjectLetters: Uint8Array): Scoring {
  const [query, subject] = [compositionOf(queryLetters), compositionOf(subjectLetters)];
  const logOdds = adjustedLogOdds(query, subject);
  const matrix = SCALED_BLOSUM62.slice();
  const units = (nats: number): number => Math.round(SCALE * nats / LAMBDA);
  // An unknown or masked residue scores as the average one would.
  let mean = 0;
  for (let i = 0; i < N; i++) {
    const slot = AMINO_ACIDS[i]!;
    let rowMean = 0, columnMean = 0;
    for (let j = 0; j < N; j++) {
      matrix[slot << 5 | AMINO_ACIDS[j]!] = units(logOdds[i * N + j]!);
      rowMean += subject[j]! * logOdds[i * N + j]!;
      columnMean += query[j]! * logOdds[j * N + i]!;
    }
    matrix[slot << 5 | slotOf(UNKNOWN)] = Math.min(-1, units(rowMean));
    matrix[slotOf(UNKNOWN) << 5 | slot] = Math.min(-1, units(columnMean));
    mean += query[i]! * rowMean;
  }
  matrix[slotOf(UNKNOWN) << 5 | slotOf(UNKNOWN)] = Math.min(-1, units(mean));
  return { matrix, gapOpen: BLOSUM62.gapOpen * SCALE, gapExtend: BLOSUM62.gapExtend * SCALE };
}
