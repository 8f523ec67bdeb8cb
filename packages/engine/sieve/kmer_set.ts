import { DNA, requireK, UNCLEAR } from "./alphabet.ts";

/** A {@link KmerSet} as plain data, for a cache or another thread. */
export interface KmerSetData {
  readonly k: number;
  /** A hash table of 16-bit fingerprints, at most half full. 0 is an empty slot. */
  readonly table: Uint16Array;
}

function mix(low: number, high: number, multiplier: number): number {
  const mixed = Math.imul(low ^ Math.imul(high, 0x27d4eb2f), multiplier);
  return Math.imul(mixed ^ mixed >>> 15, 0x2c1b3c6d) + high | 0;
}

/**
 * The k-mers of DNA references on either strand, in 4 to 8 bytes for each base. It never misses a
 * k-mer, and takes fewer than 1 in 10,000 others for its own.
 */
export class KmerSet {
  /** Restores a set from its `data`, without copying. */
  constructor(readonly data: KmerSetData) {}

  /** Builds a set. `k` is from 17 to 31. */
  static of(references: readonly Uint8Array[], k: number = 25): KmerSet {
    requireK(k, 17, 31);
    const bases = references.reduce((sum, { length }) => sum + length, 0);
    const set = new KmerSet({ k, table: new Uint16Array(2 ** (33 - Math.clz32(bases | 255))) });
    for (const reference of references) set.#probe(reference, 0, reference.length, 1, true);
    return set;
  }

  /**
   * How many k-mers of `bytes[start, end)` are in the set. Either letter case is read. With a
   * `step`, only every `step`th k-mer is looked up, which is faster.
   */
  count(
    bytes: Uint8Array,
    start: number = 0,
    end: number = bytes.length,
    step: number = 1,
  ): number {
    return this.#probe(bytes, start, end, step, false);
  }

  #probe(bytes: Uint8Array, start: number, end: number, step: number, add: boolean): number {
    const { k, table } = this.data;
    const { codes } = DNA;
    const slotMask = table.length - 1;
    const slotShift = Math.clz32(slotMask);
    const highMask = (1 << 2 * (k - 16)) - 1;
    const topShift = 2 * (k - 17);
    // Each strand's k-mer is kept as its last 16 bases and the rest.
    let low = 0, high = 0, otherLow = 0, otherHigh = 0;
    let found = 0;
    for (let at = start, wait = k; at < end; at++) {
      const code = codes[bytes[at]!]!;
      if (code === UNCLEAR) {
        wait = k;
        continue;
      }
      high = (high << 2 | low >>> 30) & highMask;
      low = low << 2 | code;
      otherLow = otherLow >>> 2 | otherHigh << 30;
      otherHigh = otherHigh >>> 2 | (code ^ 2) << topShift;
      if (--wait > 0) continue;
      wait = step;
      // A sum is the same from either strand.
      let slot = mix(low, high, 0x9e3779b1) + mix(otherLow, otherHigh, 0x9e3779b1) >>> slotShift;
      const print = mix(high, low, 0x85ebca6b) + mix(otherHigh, otherLow, 0x85ebca6b) >>> 16 || 1;
      while (table[slot] !== 0 && table[slot] !== print) slot = slot + 1 & slotMask;
      if (add) table[slot] = print;
      else if (table[slot] === print) found++;
    }
    return found;
  }
}
