import { NO_WORD, type ReadsReferences, WORD_LENGTH } from "@camlhmp/classifier/reads";
import { WordTable } from "./word_table.ts";

/** Between decoy words this near, a locus has a copy of a repeat that other genomes may match. */
const REPEAT_GAP = 150;
/** A locus with this share of its words in an earlier one is a variant of it. */
const VARIANT_SHARE = 0.7;
/** Every so many words stand for a locus when two are compared. */
const SAMPLING_STEP = 50;

/** Flags the words that a locus has twice, and its stretches that are like a decoy. */
function flagUnusable(words: Int32Array, inDecoy: Uint8Array, unusable: Uint8Array): void {
  const seen = new Set<number>();
  let lastInDecoy = -Infinity;
  for (const [at, word] of words.entries()) {
    if (word === NO_WORD) continue;
    if (seen.has(word)) unusable[word] = 1;
    seen.add(word);
    if (!inDecoy[word]) continue;
    const from = at - lastInDecoy <= REPEAT_GAP ? lastInDecoy : at;
    for (const between of words.subarray(from, at + 1)) {
      if (between !== NO_WORD) unusable[between] = 1;
    }
    lastInDecoy = at;
  }
}

/** For each word, how many loci have it. A locus and its variants count as one. */
function countSharers(loci: readonly Int32Array[], size: number): Uint16Array {
  const sharers = new Uint16Array(size);
  const usable = loci.map((words) => words.filter((word) => word !== NO_WORD));
  let samples = usable.map((words) => words.filter((_, at) => at % SAMPLING_STEP === 0));
  for (const [type, words] of usable.entries()) {
    if (samples[type]!.length === 0) continue;
    const has = new Set(words);
    for (const word of has) sharers[word]!++;
    samples = samples.map((sample) => {
      const shared = sample.filter((word) => has.has(word)).length;
      return shared >= VARIANT_SHARE * sample.length ? new Int32Array() : sample;
    });
  }
  return sharers.map((count) => Math.max(1, count));
}

/** The stretches of a locus that hold just its words that no decoy has. */
function stretchesOutside(inDecoy: Uint8Array, bases: Uint8Array, words: Int32Array): Uint8Array[] {
  const stretches: Uint8Array[] = [];
  let start = 0;
  // The last places of a locus start no word, which ends the last stretch.
  for (const [at, word] of words.entries()) {
    if (word !== NO_WORD && !inDecoy[word]) continue;
    if (at > start) stretches.push(bases.subarray(start, at - 1 + WORD_LENGTH));
    start = at + 1;
  }
  return stretches;
}

/** The words of some loci. */
export interface WordIndex extends Pick<ReadsReferences, "loci" | "sharers"> {
  readonly table: WordTable;
  /** A read with no word of these fits a decoy as well as it fits any locus. */
  readonly notInDecoys: readonly Uint8Array[];
}

/** Numbers the words of the loci, and leaves out those that say nothing of a locus's depth. */
export function indexWords(
  loci: readonly Uint8Array[],
  decoys: readonly Uint8Array[],
): WordIndex {
  const table = WordTable.withRoomFor(loci.reduce((total, { length }) => total + length, 0));
  const numbered = loci.map((bases) => table.add(bases));
  const [inDecoy, unusable] = [new Uint8Array(table.size), new Uint8Array(table.size)];
  for (const decoy of decoys) {
    for (const word of table.find(decoy)) if (word !== NO_WORD) inDecoy[word] = 1;
  }
  for (const words of numbered) flagUnusable(words, inDecoy, unusable);
  const usable = numbered.map((words) => words.map((word) => unusable[word] ? NO_WORD : word));
  const notInDecoys = loci.flatMap((bases, at) => stretchesOutside(inDecoy, bases, numbered[at]!));
  return { table, notInDecoys, loci: usable, sharers: countSharers(usable, table.size) };
}
