/**
 * Symmetric DUST (Morgulis and others, 2006). A stretch scores its pairs of equal triplets over its
 * number of triplets less one. It is masked when it scores above the level, and no part of it
 * scores higher.
 *
 * @module
 */
const LEVEL = 2;
/** The triplets in a window of 64 bases. */
const WINDOW = 62;

/** Stands for a base that must not start a seed. */
export const MASKED = "-".charCodeAt(0);

const counts = new Uint8Array(64);

/**
 * Masks the stretches that end with the triplet `last`. `peaks` holds the best score of a masked
 * stretch that starts at each triplet.
 */
function maskEndingAt(triplets: Uint8Array, last: number, peaks: Float64Array, masked: Uint8Array) {
  counts.fill(0);
  counts[triplets[last]!] = 1;
  let leftmost = last + 3;
  for (let first = last - 1, pairs = 0, peak = 0; first >= 0 && first > last - WINDOW; first--) {
    pairs += counts[triplets[first]!]!++;
    peak = Math.max(peak, peaks[first]!);
    const score = pairs / (last - first);
    if (score <= LEVEL || score < peak) continue;
    peak = peaks[first] = score;
    leftmost = first;
  }
  masked.fill(MASKED, leftmost, last + 3);
}

/** A copy of DNA with its low-complexity stretches {@link MASKED}, as `blastn` masks its query. */
export function dust(bases: Uint8Array): Uint8Array {
  const masked = bases.slice();
  const triplets = new Uint8Array(Math.max(0, bases.length - 2));
  const peaks = new Float64Array(triplets.length);
  const [inWindow, inSuffix] = [new Uint8Array(64), new Uint8Array(64)];
  // The suffix has no triplet often enough to score above the level, so a stretch must be longer.
  for (let last = 0, suffixFrom = 0, pairs = 0; last < triplets.length; last++) {
    const triplet = bases[last]! << 3 & 48 | bases[last + 1]! << 1 & 12 | bases[last + 2]! >> 1 & 3;
    triplets[last] = triplet;
    if (last >= WINDOW) pairs -= --inWindow[triplets[last - WINDOW]!]!;
    pairs += inWindow[triplet]!++;
    inSuffix[triplet]!++;
    while (inSuffix[triplet]! > 2 * LEVEL || suffixFrom <= last - WINDOW) {
      inSuffix[triplets[suffixFrom++]!]!--;
    }
    if (pairs > LEVEL * (last - suffixFrom + 1)) maskEndingAt(triplets, last, peaks, masked);
  }
  return masked;
}
