import { type Alphabet, DNA, PROTEIN, requireK, UNCLEAR } from "./alphabet.ts";

/** Takes one shared k-mer: its reference, and where it starts there and in the scanned letters. */
export type SeedVisitor = (reference: number, referenceOffset: number, offset: number) => void;

/** Further copies of a k-mer in one reference are left out, so that repeats cost linear time. */
const MAX_COPIES = 16;
const NONE = -1;

const hashOf = (kmer: number): number => Math.imul(kmer, 0x9e3779b1);
const filterBitsOf = (hash: number): number => 1 << hash | 1 << (hash >> 5) | 1 << (hash >> 10);

/** The codes of four bases in one byte, the first highest. An unclear base passes for some base. */
const fourBasesAt = (bases: DataView, at: number): number =>
  Math.imul(bases.getInt32(at, true) >> 1 & 0x03030303, 0x40100401) >>> 24;

/** Where the k-mers of some references lie. Offsets count from 0. One strand is indexed. */
export class KmerIndex {
  readonly #alphabet: Alphabet;
  readonly #k: number;
  readonly #mask: number;
  /** A Bloom filter with a word for each bucket. It spares nearly all look-ups a cache miss. */
  readonly #filter: Int32Array;
  readonly #shift: number;
  /** The newest entry of each hash bucket. */
  readonly #heads: Int32Array;
  /** Four numbers for each entry: k-mer, reference, offset, and the bucket's entry before it. */
  readonly #entries: Int32Array;
  #used = 0;

  /** `k` is at most 16 for DNA, and 6 for protein. */
  constructor(references: readonly Uint8Array[], k: number, alphabet: "dna" | "protein" = "dna") {
    this.#alphabet = alphabet === "dna" ? DNA : PROTEIN;
    requireK(k, 1, Math.floor(32 / this.#alphabet.bitsPerLetter));
    this.#k = k;
    this.#mask = -1 >>> (32 - k * this.#alphabet.bitsPerLetter) | 0;
    const letters = references.reduce((sum, { length }) => sum + length, 0);
    const bucketBits = 31 - Math.clz32(letters | 8191);
    this.#shift = 32 - bucketBits;
    this.#filter = new Int32Array(1 << bucketBits);
    this.#heads = new Int32Array(1 << bucketBits).fill(NONE);
    this.#entries = new Int32Array(4 * letters);
    references.forEach((residues, reference) => this.#add(residues, reference));
  }

  /**
   * Visits the k-mers that `residues` shares with a reference, from left to right. With a `step`,
   * only those at its multiples: that still meets every match of `k + step - 1` letters.
   */
  scan(residues: Uint8Array, visit: SeedVisitor, step: number = 1): void {
    if (this.#k === 16) this.#scanSixteens(residues, visit, step);
    else this.#scanLetters(residues, visit, step);
  }

  #scanLetters(residues: Uint8Array, visit: SeedVisitor, step: number): void {
    const { codes, bitsPerLetter } = this.#alphabet;
    const [k, mask, filter, shift] = [this.#k, this.#mask, this.#filter, this.#shift];
    for (let at = 0, kmer = 0; at < residues.length; at++) {
      kmer = (kmer << bitsPerLetter | codes[residues[at]!]! & (1 << bitsPerLetter) - 1) & mask;
      const hash = hashOf(kmer);
      if (filterBitsOf(hash) & ~filter[hash >>> shift]!) continue;
      const offset = at - k + 1;
      if (offset >= 0 && offset % step === 0) this.#visitCopies(kmer, residues, offset, visit);
    }
  }

  #scanSixteens(bases: Uint8Array, visit: SeedVisitor, step: number): void {
    const view = new DataView(bases.buffer, bases.byteOffset, bases.length);
    const filter = this.#filter, shift = this.#shift;
    for (let at = 0, last = bases.length - 16; at <= last; at += step) {
      const kmer = fourBasesAt(view, at) << 24 | fourBasesAt(view, at + 4) << 16 |
        fourBasesAt(view, at + 8) << 8 | fourBasesAt(view, at + 12);
      const hash = hashOf(kmer);
      if (filterBitsOf(hash) & ~filter[hash >>> shift]!) continue;
      this.#visitCopies(kmer, bases, at, visit);
    }
  }

  #visitCopies(kmer: number, residues: Uint8Array, offset: number, visit: SeedVisitor): void {
    const entries = this.#entries;
    let entry = this.#heads[hashOf(kmer) >>> this.#shift]!;
    while (entry !== NONE && entries[entry] !== kmer) entry = entries[entry + 3]!;
    if (entry === NONE) return;
    const { codes } = this.#alphabet;
    for (let at = offset; at < offset + this.#k; at++) if (codes[residues[at]!] === UNCLEAR) return;
    for (; entry !== NONE; entry = entries[entry + 3]!) {
      if (entries[entry] === kmer) visit(entries[entry + 1]!, entries[entry + 2]!, offset);
    }
  }

  #add(residues: Uint8Array, reference: number): void {
    const { codes, bitsPerLetter } = this.#alphabet;
    const [k, mask, heads, entries] = [this.#k, this.#mask, this.#heads, this.#entries];
    const [filter, shift, first] = [this.#filter, this.#shift, this.#used];
    let used = first;
    for (let at = 0, kmer = 0, clear = 0; at < residues.length; at++) {
      const code = codes[residues[at]!]!;
      clear = code === UNCLEAR ? 0 : clear + 1;
      kmer = clear === 0 ? 0 : (kmer << bitsPerLetter | code) & mask;
      if (clear < k) continue;
      const hash = hashOf(kmer), bucket = hash >>> shift;
      let copies = 0;
      for (let entry = heads[bucket]!; entry >= first; entry = entries[entry + 3]!) {
        if (entries[entry] === kmer) copies++;
      }
      if (copies >= MAX_COPIES) continue;
      filter[bucket]! |= filterBitsOf(hash);
      entries[used] = kmer;
      entries[used + 1] = reference;
      entries[used + 2] = at - k + 1;
      entries[used + 3] = heads[bucket]!;
      heads[bucket] = used;
      used += 4;
    }
    this.#used = used;
  }
}
