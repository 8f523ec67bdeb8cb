/** One read. The arrays are views of the text that it was parsed from. */
export interface FastqRecord {
  /** The header up to its first white space. */
  readonly id: string;
  /** ASCII letters in the case that they were written in. */
  readonly bases: Uint8Array;
  /** As written: a Phred score plus 33 for each base. */
  readonly qualities: Uint8Array;
}

/** A record's offsets: the start and end of its id and of its bases, then where its qualities start. */
export const OFFSETS_PER_RECORD = 5;

const DECODER = new TextDecoder();
const [ONE, TWO] = [0x31, 0x32];
const MATE_SEPARATORS = new TextEncoder().encode("/._:-");

/** Consecutive reads as offsets into their text, so that millions pass with no object for each. */
export class FastqBatch {
  readonly #offsets: Int32Array;

  /** `first` is the number of the first record in its file, counted from 1. */
  constructor(readonly bytes: Uint8Array, offsets: Int32Array, readonly first: number) {
    this.#offsets = offsets;
  }

  /** How many reads there are. */
  get length(): number {
    return this.#offsets.length / OFFSETS_PER_RECORD;
  }

  /** Where a read's bases start in `bytes`. */
  basesStart(index: number): number {
    return this.#offsets[index * OFFSETS_PER_RECORD + 2]!;
  }

  /** Where they end, exclusive. */
  basesEnd(index: number): number {
    return this.#offsets[index * OFFSETS_PER_RECORD + 3]!;
  }

  /** One read as an object. */
  record(index: number): FastqRecord {
    const at = index * OFFSETS_PER_RECORD;
    const bases = this.bytes.subarray(this.basesStart(index), this.basesEnd(index));
    const qualitiesStart = this.#offsets[at + 4]!;
    return {
      id: DECODER.decode(this.bytes.subarray(this.#offsets[at], this.#offsets[at + 1])),
      bases,
      qualities: this.bytes.subarray(qualitiesStart, qualitiesStart + bases.length),
    };
  }

  /** The reads from `start` up to `end`, without copying. */
  slice(start: number, end: number = this.length): FastqBatch {
    const offsets = this.#offsets.subarray(start * OFFSETS_PER_RECORD, end * OFFSETS_PER_RECORD);
    return new FastqBatch(this.bytes, offsets, this.first + start);
  }

  /** Whether the reads at `index` in two batches have one id, but for an ending like `/1` and `/2`. */
  isMateOf(other: FastqBatch, index: number): boolean {
    const at = index * OFFSETS_PER_RECORD;
    const { bytes } = this;
    const start = this.#offsets[at]!, last = this.#offsets[at + 1]! - 1;
    const shift = other.#offsets[at]! - start;
    if (other.#offsets[at + 1] !== last + 1 + shift) return false;
    for (let here = start; here < last; here++) {
      if (bytes[here] !== other.bytes[here + shift]) return false;
    }
    const ours = bytes[last]!, theirs = other.bytes[last + shift]!;
    return ours === theirs || (Math.min(ours, theirs) === ONE && Math.max(ours, theirs) === TWO &&
      MATE_SEPARATORS.includes(bytes[last - 1]!));
  }
}
