import { NO_WORD, WORD_LENGTH } from "@camlhmp/classifier/reads";

const UNCLEAR = 4;
const CODES = new Uint8Array(256).fill(UNCLEAR);
for (const [code, base] of [..."ACGT"].entries()) CODES[base.charCodeAt(0)] = code;
/** A word has 42 bits, and is kept as two numbers: its last `LOW_BASES` bases, and the rest. */
const LOW_BASES = 11;
const LOW_MASK = 4 ** LOW_BASES - 1;
const HIGH_MASK = 4 ** (WORD_LENGTH - LOW_BASES) - 1;
const HIGH_TOP = 2 * (WORD_LENGTH - LOW_BASES - 1);
const LOW_TOP = 2 * (LOW_BASES - 1);

/** Gives each word (k-mer) of some references a number, which is the same from either strand. */
export class WordTable {
  /** `slots` is a hash table with two numbers in each slot. A word's number is its slot's. */
  constructor(readonly slots: Int32Array) {}

  /** An empty table with room for so many words. */
  static withRoomFor(words: number): WordTable {
    return new WordTable(new Int32Array(2 * 2 ** Math.ceil(Math.log2(words * 1.25 + 2))));
  }

  /** One more than the highest number of a word. */
  get size(): number {
    return this.slots.length / 2;
  }

  /** The number of the word that starts at each of the upper-case bases, or `NO_WORD`. */
  find(bases: Uint8Array): Int32Array {
    return this.#scan(bases, false);
  }

  /** The same, once any new words have been added. */
  add(bases: Uint8Array): Int32Array {
    return this.#scan(bases, true);
  }

  #scan(bases: Uint8Array, adds: boolean): Int32Array {
    const words = new Int32Array(bases.length).fill(NO_WORD);
    let low = 0, high = 0, otherLow = 0, otherHigh = 0;
    for (let at = 0, clear = 0; at < bases.length; at++) {
      const code = CODES[bases[at]!]!;
      clear = code === UNCLEAR ? 0 : clear + 1;
      high = (high << 2 | low >> LOW_TOP) & HIGH_MASK;
      low = (low << 2 | code & 3) & LOW_MASK;
      otherLow = otherLow >> 2 | (otherHigh & 3) << LOW_TOP;
      otherHigh = otherHigh >> 2 | (~code & 3) << HIGH_TOP;
      if (clear < WORD_LENGTH) continue;
      words[at - WORD_LENGTH + 1] = high < otherHigh || (high === otherHigh && low < otherLow)
        ? this.#slotOf(high + 1, low, adds)
        : this.#slotOf(otherHigh + 1, otherLow, adds);
    }
    return words;
  }

  /** `high` is never 0, which marks an empty slot. */
  #slotOf(high: number, low: number, adds: boolean): number {
    const { slots } = this;
    const mask = (slots.length >> 1) - 1;
    let slot = Math.imul(Math.imul(high, 0x85ebca6b) ^ low, 0x9e3779b1) >>> Math.clz32(mask);
    for (; slots[2 * slot] !== 0; slot = slot + 1 & mask) {
      if (slots[2 * slot] === high && slots[2 * slot + 1] === low) return slot;
    }
    if (!adds) return NO_WORD;
    slots[2 * slot] = high;
    slots[2 * slot + 1] = low;
    return slot;
  }
}
