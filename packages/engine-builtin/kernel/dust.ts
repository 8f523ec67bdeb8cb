/**
 * Symmetric DUST (Morgulis and others, 2006). A stretch scores its pairs of equal triplets over its
 * number of triplets less one. It is masked when it scores above the level, and no part of it
 * scores higher.
 *
 * @module
 */
import { intAt, setInt } from "./buffer.ts";
import { f64, type i32, load, max, memory, store, type usize } from "./builtins.ts";
import { fourCodesAt, MASKED } from "./letters.ts";

const LEVEL: i32 = 2;
/** The triplets in a window of 64 bases. */
const WINDOW: i32 = 62;
const COUNTS_SIZE: i32 = 64 * 4;

/** Counts of each triplet. The suffix is the window's longest with none too frequent to mask. */
const IN_WINDOW = memory.data(COUNTS_SIZE);
const IN_SUFFIX = memory.data(COUNTS_SIZE);
const IN_STRETCH = memory.data(COUNTS_SIZE);
/** For each triplet of the window, the best score of a masked stretch that starts there. */
const PEAKS = memory.data(64 * 8);

function peakAddress(offset: i32): usize {
  return PEAKS + ((offset & 63) << 3);
}

/** Changes the count of the triplet at an address, and gives the new count. */
function count(counts: usize, address: usize, change: i32): i32 {
  const triplet = fourCodesAt(address) >> 2;
  setInt(counts, triplet, intAt(counts, triplet) + change);
  return intAt(counts, triplet);
}

function maskStretchesEndingAt(bases: usize, last: i32, masked: usize): void {
  memory.fill(IN_STRETCH, 0, COUNTS_SIZE);
  count(IN_STRETCH, bases + last, 1);
  let leftmost = last;
  let peak = 0.0;
  for (let first = last - 1, pairs = 0; first >= 0 && first > last - WINDOW; first--) {
    pairs += count(IN_STRETCH, bases + first, 1) - 1;
    peak = max(peak, load<f64>(peakAddress(first)));
    if (pairs <= LEVEL * (last - first)) continue;
    const score = f64(pairs) / f64(last - first);
    if (score < peak) continue;
    store<f64>(peakAddress(first), peak = score);
    leftmost = first;
  }
  if (leftmost < last) memory.fill(masked + leftmost, MASKED, last + 3 - leftmost);
}

/** Masks, in `masked`, the low-complexity stretches of `bases`, as `blastn` does in its query. */
export function dust(bases: usize, length: i32, masked: usize): void {
  memory.fill(IN_WINDOW, 0, COUNTS_SIZE);
  memory.fill(IN_SUFFIX, 0, COUNTS_SIZE);
  for (let last = 0, suffixFrom = 0, pairs = 0; last + 3 <= length; last++) {
    store<f64>(peakAddress(last), 0);
    if (last >= WINDOW) pairs -= count(IN_WINDOW, bases + last - WINDOW, -1);
    const added = count(IN_WINDOW, bases + last, 1) - 1;
    pairs += added;
    if (suffixFrom <= last - WINDOW) count(IN_SUFFIX, bases + suffixFrom++, -1);
    count(IN_SUFFIX, bases + last, 1);
    while (count(IN_SUFFIX, bases + last, 0) > 2 * LEVEL) {
      count(IN_SUFFIX, bases + suffixFrom++, -1);
    }
    // A stretch would score higher without a last triplet that adds too few pairs.
    if (added > LEVEL && pairs > LEVEL * (last - suffixFrom + 1)) {
      maskStretchesEndingAt(bases, last, masked);
    }
  }
}
