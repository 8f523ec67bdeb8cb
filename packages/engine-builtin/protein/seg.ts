/**
 * SEG (Wootton and Federhen, 1993). A window of low entropy starts a stretch, which grows over
 * windows of fairly low entropy, and is then trimmed to its least probable part.
 *
 * @module
 */
import { AMINO_ACIDS, slotOf, UNKNOWN } from "./scoring.ts";

/** A window's length, and the entropies in bits that start and that continue a stretch. */
export interface SegSettings {
  readonly window: number;
  readonly trigger: number;
  readonly extension: number;
}

const MAX_TRIM = 50;
/** A window with more letters that are no amino acid has no entropy. */
const MAX_OTHER_LETTERS = 2;

const IS_AMINO_ACID = Uint8Array.from({ length: 32 }, (_, slot) => +AMINO_ACIDS.includes(slot));
const N_LOG_N = Float64Array.from({ length: 64 }, (_, n) => n && n * Math.log2(n));
const logFactorials = [0];
let exactLogFactorial = 0;

/** To six decimals, as in NCBI's SEG, where that rounding decides between equally likely parts. */
function logFactorial(n: number): number {
  for (let next = logFactorials.length; next <= n; next++) {
    logFactorials.push(Math.round(1e6 * (exactLogFactorial += Math.log(next))) / 1e6);
  }
  return logFactorials[n]!;
}

/** The entropy of the window that starts at each offset. */
function entropiesOf(letters: Uint8Array, window: number): Float64Array {
  const entropies = new Float64Array(Math.max(0, letters.length - window + 1));
  const counts = new Uint8Array(32);
  for (let at = 0, total = 0, sum = 0; at < letters.length; at++) {
    const entering = slotOf(letters[at]!);
    if (IS_AMINO_ACID[entering]) {
      sum += N_LOG_N[counts[entering]! + 1]! - N_LOG_N[counts[entering]!++]!;
      total++;
    }
    if (at < window - 1) continue;
    const isBlank = window - total > MAX_OTHER_LETTERS;
    entropies[at - window + 1] = isBlank ? Infinity : (N_LOG_N[total]! - sum) / total;
    const leaving = slotOf(letters[at - window + 1]!);
    if (IS_AMINO_ACID[leaving]) {
      sum += N_LOG_N[counts[leaving]! - 1]! - N_LOG_N[counts[leaving]!--]!;
      total--;
    }
  }
  return entropies;
}

/** The part of `letters` whose pattern of counts is least likely by chance; the longest of equals. */
function leastProbablePart(letters: Uint8Array): [from: number, to: number] {
  const counts = new Int32Array(32);
  /** How many amino acids have each count. */
  const tally = new Int32Array(letters.length + 1);
  let logDivisor = 0;
  const count = (letter: number, change: 1 | -1): void => {
    if (!IS_AMINO_ACID[slotOf(letter)]) return;
    const before = counts[slotOf(letter)]!;
    const after = counts[slotOf(letter)] = before + change;
    logDivisor += logFactorial(after) - logFactorial(before) +
      logFactorial(tally[after]! + 1) - logFactorial(tally[after]!++) +
      logFactorial(tally[before]! - 1) - logFactorial(tally[before]!--);
  };
  let [least, part]: [number, [number, number]] = [1, [0, letters.length]];
  for (let length = letters.length; length > Math.max(1, letters.length - MAX_TRIM); length--) {
    counts.fill(0);
    tally.fill(0)[0] = AMINO_ACIDS.length;
    logDivisor = 0;
    for (let at = 0; at < letters.length; at++) {
      count(letters[at]!, 1);
      if (at < length - 1) continue;
      const chance = logFactorial(length) - logDivisor - length * Math.log(AMINO_ACIDS.length);
      if (chance < least - 1e-9) [least, part] = [chance, [at - length + 1, at + 1]];
      count(letters[at - length + 1]!, -1);
    }
  }
  return part;
}

function maskInto(masked: Uint8Array, letters: Uint8Array, settings: SegSettings): void {
  const { window, trigger, extension } = settings;
  const entropies = entropiesOf(letters, window);
  for (let at = 0, floor = 0; at < entropies.length; at++) {
    if (entropies[at]! > trigger) continue;
    let [first, last] = [at, at];
    while (first > floor && entropies[first - 1]! <= extension) first--;
    while (last + 1 < entropies.length && entropies[last + 1]! <= extension) last++;
    const [from, to] = leastProbablePart(letters.subarray(first, last + window));
    masked.fill(UNKNOWN, first + from, first + to);
    if (at + window <= first + from) {
      maskInto(masked.subarray(first), letters.subarray(first, first + from), settings);
    }
    at = Math.min(last, first + to - 1);
    floor = at + 1;
  }
}

/** A copy of a protein with its low-complexity stretches as `X`. */
export function seg(letters: Uint8Array, settings: SegSettings): Uint8Array {
  const masked = letters.slice();
  maskInto(masked, letters, settings);
  return masked;
}
