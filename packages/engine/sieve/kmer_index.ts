import { type Alphabet, DNA, PROTEIN, requireK, UNCLEAR } from "./alphabet.ts";

/** Takes one shared k-mer: its reference, and where it starts there and in the scanned letters. */
export type SeedVisitor = (reference: number, referenceOffset: number, offset: number) => void;

/** Further copies of a k-mer in one reference are left out, so that repeats cost linear time. */
const MAX_COPIES = 16;
const NONE = -1;
const GOLDEN_RATIO = 0x9e3779b1;

/** Where the k-mers of some references lie. Offsets count from 0. One strand is indexed. */
export class KmerIndex {
  readonly #alphabet: Alphabet;
  readonly #k: number;
  readonly #hashShift: number;
  /** The newest entry of each hash bucket. */
  readonly #heads: Int32Array;
  /** Four numbers for each entry: k-mer, reference, offset, and the bucket's entry before it. */
  readonly #entries: Int32Array;

  /** `k` is at most 16 for DNA, and 6 for protein. */
  constructor(references: readonly Uint8Array[], k: number, alphabet: "dna" | "protein" = "dna") {
    this.#alphabet = alphabet === "dna" ? DNA : PROTEIN;
    requireK(k, 1, Math.floor(32 / this.#alphabet.bitsPerLetter));
    this.#k = k;
    const letters = references.reduce((sum, { length }) => sum + length, 0);
    const hashBits = Math.min(24, Math.max(16, 34 - Math.clz32(letters)));
    this.#hashShift = 32 - hashBits;
    this.#heads = new Int32Array(1 << hashBits).fill(NONE);
    this.#entries = new Int32Array(4 * letters);
    let used = 0;
    references.forEach((residues, reference) => used = this.#add(residues, reference, used));
  }

  /** Visits every k-mer that `residues` shares with a reference, from left to right. */
  scan(residues: Uint8Array, visit: SeedVisitor): void {
    const { codes, bitsPerLetter } = this.#alphabet;
    const [k, heads, entries, hashShift] = [this.#k, this.#heads, this.#entries, this.#hashShift];
    const mask = -1 >>> (32 - k * bitsPerLetter) | 0;
    for (let at = 0, kmer = 0, clear = 0; at < residues.length; at++) {
      const code = codes[residues[at]!]!;
      clear = code === UNCLEAR ? 0 : clear + 1;
      kmer = clear === 0 ? 0 : (kmer << bitsPerLetter | code) & mask;
      if (clear < k) continue;
      let entry = heads[Math.imul(kmer, GOLDEN_RATIO) >>> hashShift]!;
      for (; entry !== NONE; entry = entries[entry + 3]!) {
        if (entries[entry] === kmer) visit(entries[entry + 1]!, entries[entry + 2]!, at - k + 1);
      }
    }
  }

  #add(residues: Uint8Array, reference: number, used: number): number {
    const { codes, bitsPerLetter } = this.#alphabet;
    const [k, heads, entries] = [this.#k, this.#heads, this.#entries];
    const mask = -1 >>> (32 - k * bitsPerLetter) | 0;
    const first = used;
    for (let at = 0, kmer = 0, clear = 0; at < residues.length; at++) {
      const code = codes[residues[at]!]!;
      clear = code === UNCLEAR ? 0 : clear + 1;
      kmer = clear === 0 ? 0 : (kmer << bitsPerLetter | code) & mask;
      if (clear < k) continue;
      const bucket = Math.imul(kmer, GOLDEN_RATIO) >>> this.#hashShift;
      let copies = 0;
      for (let entry = heads[bucket]!; entry >= first; entry = entries[entry + 3]!) {
        if (entries[entry] === kmer) copies++;
      }
      if (copies >= MAX_COPIES) continue;
      entries[used] = kmer;
      entries[used + 1] = reference;
      entries[used + 2] = at - k + 1;
      entries[used + 3] = heads[bucket]!;
      heads[bucket] = used;
      used += 4;
    }
    return used;
  }
}
