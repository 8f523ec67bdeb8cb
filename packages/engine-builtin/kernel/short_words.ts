/**
 * The words of primers and probes. Seven bases match by chance every few dozen bases of a genome.
 * So they are listed without a branch, and one is extended only when the 12 bases on each side,
 * compared in one step, could lift it to the score of a seed.
 *
 * @module
 */
import { intAt, setInt } from "./buffer.ts";
import { i32, load, max, memory, store, type u8, type usize } from "./builtins.ts";
import { fourCodesAt, mismatchesAt } from "./letters.ts";
import { trySeed } from "./seeds.ts";
import { clear, strandAt, subject, subjectLength } from "./sequences.ts";
import { CHUNK, nextInBucket, WordTable } from "./word_table.ts";

/** That of `SHORT_TARGET_SEARCH`. */
const SHORT_WORD_SIZE: i32 = 7;
export const SHORT_WORD_BITS: i32 = 2 * SHORT_WORD_SIZE;
const WORD_MASK: i32 = (1 << SHORT_WORD_BITS) - 1;
const FLANK: i32 = 12;
/** A flank that scores this much, with five mismatches, may go on gaining beyond its end. */
const OPEN_SCORE: i32 = -3;

/** The most that a flank can add to a word's score, for each pattern of mismatches. */
const LEFT_GAINS = memory.data(1 << FLANK);
const RIGHT_GAINS = memory.data(1 << FLANK);
/** 1 for each word of the table. */
const IS_WORD = memory.data(WORD_MASK + 1);
const FOUND = memory.data(4 * (CHUNK + 4));

/** The word itself, in the top bits. */
function hashAt(address: usize): i32 {
  return fourCodesAt(address) << 24 | fourCodesAt(address + 4) << 16;
}

export const shortWords = new WordTable(SHORT_WORD_SIZE, hashAt);

/** Fills in the patterns that go on from the `base` bases nearest to the word. */
function fillGains(base: i32, left: i32, right: i32, score: i32, best: i32): void {
  if (base === FLANK) {
    store<u8>(LEFT_GAINS + left, score >= OPEN_SCORE ? 255 : best);
    store<u8>(RIGHT_GAINS + right, score >= OPEN_SCORE ? 255 : best);
    return;
  }
  fillGains(base + 1, left, right, score + 1, max(best, score + 1));
  fillGains(base + 1, left | 1 << FLANK - 1 - base, right | 1 << base, score - 2, best);
}

/** To be called once the table is filled. */
export function prepareShortScan(): void {
  fillGains(0, 0, 0, 0, 0);
  for (let word = 0; word <= WORD_MASK; word++) {
    store<u8>(IS_WORD + word, i32(intAt(shortWords.heads.address, word) !== 0));
  }
}

function byteAt(address: usize): i32 {
  return load<u8>(address);
}

/** Lists the offset `s` after `count` others, and counts it only if its word is in the table. */
function note(count: i32, s: i32, word: i32): i32 {
  setInt(FOUND, count, s);
  return count + byteAt(IS_WORD + (word & WORD_MASK));
}

function tryWordsAt(s: i32): void {
  const origin = subject + s;
  const word = hashAt(origin) >>> 32 - SHORT_WORD_BITS;
  for (let at = intAt(shortWords.heads.address, word); at > 0; at = nextInBucket(at)) {
    const query = clear.address + at;
    const left = mismatchesAt(query - 16, origin - 16) >> 16 - FLANK;
    const right = mismatchesAt(query + SHORT_WORD_SIZE, origin + SHORT_WORD_SIZE) &
      (1 << FLANK) - 1;
    const gain = byteAt(LEFT_GAINS + left) + byteAt(RIGHT_GAINS + right);
    const strand = strandAt(at);
    if (SHORT_WORD_SIZE + gain >= strand.seedScore) trySeed(strand, at - strand.start, s);
  }
}

/** Tries the words that start from `from` up to `to`, at most `CHUNK` further. */
export function scanShortWords(from: i32, to: i32): void {
  const bases = subject;
  let count = 0;
  // Twelve bases hold the words that start at the first four.
  let codes = fourCodesAt(bases + from) << 8 | fourCodesAt(bases + from + 4);
  for (let s = from; s < to; s += 4) {
    codes = codes << 8 | fourCodesAt(bases + s + 8);
    count = note(count, s, codes >> 24 - SHORT_WORD_BITS);
    count = note(count, s + 1, codes >> 22 - SHORT_WORD_BITS);
    count = note(count, s + 2, codes >> 20 - SHORT_WORD_BITS);
    count = note(count, s + 3, codes >> 18 - SHORT_WORD_BITS);
  }
  for (let next = 0; next < count; next++) {
    const s = intAt(FOUND, next);
    if (s + SHORT_WORD_SIZE <= subjectLength) tryWordsAt(s);
  }
}
