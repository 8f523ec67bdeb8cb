import { Buffer, intAt, setInt } from "./buffer.ts";
import { type i32, load, type u8, type usize } from "./builtins.ts";
import { MASKED } from "./letters.ts";
import { seedable, type Strand, textLength } from "./sequences.ts";

/** The most bases that one call scans: a multiple of 4, and of the step of long words. */
export const CHUNK: i32 = 13 * 1024;
/** Further copies of a word in one strand are left out, so that repeats cost linear time. */
const MAX_COPIES: i32 = 16;

/** For each position, the one before it in its bucket, or 0. */
const links = new Buffer();

export function nextInBucket(position: i32): i32 {
  return intAt(links.address, position);
}

/** The bits of a Bloom filter's word that stand for a hash. */
export function filterBitsOf(hash: i32): i32 {
  return 1 << hash | 1 << (hash >> 4) | 1 << (hash >> 8);
}

/** Where the words of some strands start. The top bits of a word's hash are its bucket. */
export class WordTable {
  /** The last position of each bucket, or 0. */
  heads: Buffer = new Buffer();
  /** A word of a Bloom filter for each bucket. */
  filter: Buffer = new Buffer();
  shift: i32 = 0;
  isEmpty: boolean = true;

  constructor(readonly wordSize: i32, readonly hashAt: (address: usize) => i32) {}

  reset(bucketBits: i32): void {
    this.shift = 32 - bucketBits;
    this.heads.cleared(4 << bucketBits);
    this.filter.cleared(4 << bucketBits);
    this.isEmpty = true;
  }

  add(strand: Strand): void {
    const text: usize = seedable.address, before = links.reserve(textLength << 2);
    const heads = this.heads.address, filter = this.filter.address;
    const start = strand.start, end = start + strand.length;
    const wordSize = this.wordSize, shift = this.shift;
    for (let at = start, first = start; at < end; at++) {
      if (load<u8>(text + at) === MASKED) first = at + 1;
      const position = at + 1 - wordSize;
      if (position < first) continue;
      const hash = this.hashAt(text + position), bucket = hash >>> shift;
      let copies = 0;
      for (let other = intAt(heads, bucket); other >= start; other = intAt(before, other)) copies++;
      if (copies >= MAX_COPIES) continue;
      setInt(before, position, intAt(heads, bucket));
      setInt(heads, bucket, position);
      setInt(filter, bucket, intAt(filter, bucket) | filterBitsOf(hash));
    }
    this.isEmpty = false;
  }
}
