/** Megablast's words: 28 matching bases, none of them masked. */
import { intAt, setInt } from "./buffer.ts";
import { i32, load, memory, type u64, type usize } from "./builtins.ts";
import { matchRun, mismatchesAt } from "./letters.ts";
import { trySeed } from "./seeds.ts";
import { seedable, strandAt, subject } from "./sequences.ts";
import { CHUNK, filterBitsOf, nextInBucket, WordTable } from "./word_table.ts";

const WORD_SIZE: i32 = 28;
const K: i32 = 16;
/** Every word holds a k-mer that starts at a multiple of this, so the others need no look-up. */
const STEP: i32 = WORD_SIZE - K + 1;
const CODE_BITS: u64 = 0x0606060606060606;
const GOLDEN_RATIO: u64 = 0x9e3779b97f4a7c15;

const OFFSETS = memory.data(4 * (CHUNK / STEP + 1));
const HEADS = memory.data(4 * (CHUNK / STEP + 1));

function hashAt(address: usize): i32 {
  const codes = (load<u64>(address) & CODE_BITS) >> 1 | (load<u64>(address + 8) & CODE_BITS) << 1;
  return i32((codes ^ codes >> 28) * GOLDEN_RATIO >> 32);
}

export const longWords = new WordTable(K, hashAt);

function isInWord(position: i32, s: i32): boolean {
  const query = seedable.address + position, origin = subject + s;
  if (mismatchesAt(query, origin) !== 0) return false;
  // One more comparison on each side is enough, however long the run is.
  return mismatchesAt(query - K, origin - K) === 0 || mismatchesAt(query + K, origin + K) === 0 ||
    matchRun(query, origin, -1) + matchRun(query, origin, 1) >= WORD_SIZE;
}

/**
 * Tries the k-mers that start from `from`, a multiple of `STEP`, up to `to`. Each loop does one
 * kind of look-up without a branch, so that the CPU can wait for many cache misses at once.
 */
export function scanLongWords(from: i32, to: i32): void {
  const bases = subject, filter = longWords.filter.address, shift = longWords.shift;
  let count = 0;
  for (let s = from; s < to; s += STEP) {
    const hash = hashAt(bases + s);
    setInt(OFFSETS, count, s);
    count += i32((filterBitsOf(hash) & ~intAt(filter, hash >>> shift)) === 0);
  }
  for (let next = 0; next < count; next++) {
    const bucket = hashAt(bases + intAt(OFFSETS, next)) >>> shift;
    setInt(HEADS, next, intAt(longWords.heads.address, bucket));
  }
  for (let next = 0; next < count; next++) {
    const s = intAt(OFFSETS, next);
    for (let at = intAt(HEADS, next); at > 0; at = nextInBucket(at)) {
      if (!isInWord(at, s)) continue;
      const strand = strandAt(at);
      trySeed(strand, at - strand.start, s);
    }
  }
}
