import type { Extent } from "../extent.ts";
import { SeedList } from "./seed_list.ts";
import { AMINO_ACIDS, BLOSUM62, slotOf, UNKNOWN } from "./scoring.ts";

const WORD = 3;
const WORDS = 1 << 5 * WORD;
/** The least score of a word with its neighbours. */
const THRESHOLD = 13;
/** Two words on one diagonal make a seed when they start closer than this. */
const TWO_HIT_WINDOW = 40;
const X_DROP = 16;
/** Further copies of a word in one query are left out, so that repeats cost linear time. */
const MAX_COPIES = 16;

const { matrix } = BLOSUM62;
const neighbourLists: (number[] | undefined)[] = new Array(WORDS);

/** A word itself, and the words that score at least `THRESHOLD` with it. */
function neighboursOf(word: number): number[] {
  const [rowA, rowB, rowC] = [word >> 10 << 5, word & 31 << 5, (word & 31) << 5];
  const bestOfC = Math.max(0, matrix[rowC | word & 31]!);
  const neighbours = [word];
  for (let i = 0; i < AMINO_ACIDS.length; i++) {
    for (let j = 0; j < AMINO_ACIDS.length; j++) {
      const a = AMINO_ACIDS[i]!, b = AMINO_ACIDS[j]!;
      const needed = THRESHOLD - matrix[rowA | a]! - matrix[rowB | b]!;
      if (needed > bestOfC) continue;
      for (const c of AMINO_ACIDS) {
        const other = a << 10 | b << 5 | c;
        if (matrix[rowC | c]! >= needed && other !== word) neighbours.push(other);
      }
    }
  }
  return neighbours;
}

function extendUngapped(query: Uint8Array, subject: Uint8Array, q: number, s: number, gap: number) {
  const before = Math.min(q, s);
  let best = 0, left = 0, right = 0;
  for (let at = 1, score = 0; at <= before && score > best - X_DROP; at++) {
    score += matrix[slotOf(query[q - at]!) << 5 | slotOf(subject[s - at]!)]!;
    if (score > best) {
      best = score;
      left = at;
    }
  }
  // As in BLAST, the extension goes on only if it reached the earlier word.
  const after = left < gap ? 0 : Math.min(query.length - q, subject.length - s);
  for (let at = 0, score = best; at < after && score > best - X_DROP; at++) {
    score += matrix[slotOf(query[q + at]!) << 5 | slotOf(subject[s + at]!)]!;
    if (score > best) {
      best = score;
      right = at + 1;
    }
  }
  return {
    queryFrom: q - left,
    queryTo: q + right,
    subjectFrom: s - left,
    subjectTo: s + right,
    score: best,
  } satisfies Extent;
}

/** BLAST's seeding for proteins: two similar words of three residues on one diagonal. */
export class WordIndex {
  /** The queries lie end to end. This is where each starts, and who owns each position. */
  readonly #starts: number[] = [];
  readonly #owners: Int32Array;
  /** The positions that a word resembles are `positions[firsts[word]]` up to the next word's. */
  readonly #firsts = new Int32Array(WORDS + 1);
  readonly #positions: Int32Array;
  /** For each diagonal, the clock at its last word. The clock counts the residues scanned. */
  readonly #lastWords: Int32Array;
  #clock = TWO_HIT_WINDOW;

  constructor(readonly queries: readonly Uint8Array[]) {
    let total = 0;
    for (const { length } of queries) total += (this.#starts.push(total), length);
    this.#owners = new Int32Array(total);
    this.#starts.forEach((start, query) =>
      this.#owners.fill(query, start, start + queries[query]!.length)
    );
    this.#lastWords = new Int32Array(2 ** (32 - Math.clz32(total + TWO_HIT_WINDOW)));
    const firsts = this.#firsts;
    this.#forEachNeighbour((word) => firsts[word]!++);
    for (let word = 1; word <= WORDS; word++) firsts[word]! += firsts[word - 1]!;
    const positions = this.#positions = new Int32Array(firsts[WORDS]!);
    this.#forEachNeighbour((word, position) => positions[--firsts[word]!] = position);
  }

  /** Each query's seeds in a subject, extended without gaps to at least its `minScores`. */
  findSeeds(subject: Uint8Array, minScores: readonly number[]): Map<number, SeedList> {
    const [firsts, positions, lastWords] = [this.#firsts, this.#positions, this.#lastWords];
    if (this.#clock + subject.length > 2 ** 30) {
      lastWords.fill(0);
      this.#clock = TWO_HIT_WINDOW;
    }
    const [clock, diagonalMask] = [this.#clock, lastWords.length - 1];
    this.#clock += subject.length + TWO_HIT_WINDOW;
    const lists = new Map<number, SeedList>();
    for (let s = 0, word = 0; s < subject.length; s++) {
      word = (word << 5 | slotOf(subject[s]!)) & WORDS - 1;
      for (let entry = firsts[word]!, end = firsts[word + 1]!; entry < end; entry++) {
        const diagonal = s - positions[entry]! & diagonalMask;
        const gap = clock + s - lastWords[diagonal]!;
        if (gap < WORD) continue;
        lastWords[diagonal] = clock +
          (gap < TWO_HIT_WINDOW
            ? this.#extend(positions[entry]!, subject, s, gap, minScores, lists)
            : s);
      }
    }
    return lists;
  }

  /** Extends from the words that end at `position` and `s`. Gives the last offset that it used up. */
  #extend(
    position: number,
    subject: Uint8Array,
    s: number,
    gap: number,
    minScores: readonly number[],
    lists: Map<number, SeedList>,
  ): number {
    const query = this.#owners[position]!;
    const q = position - this.#starts[query]!;
    let list = lists.get(query);
    if (list && !list.admits(q, s)) return s;
    const seed = extendUngapped(this.queries[query]!, subject, q + 1, s + 1, gap);
    if (seed.score >= minScores[query]!) {
      if (!list) lists.set(query, list = new SeedList());
      list.add(seed);
    }
    return seed.subjectTo - 1;
  }

  #forEachNeighbour(visit: (word: number, position: number) => void): void {
    const copies = new Uint8Array(WORDS);
    this.queries.forEach((letters, query) => {
      copies.fill(0);
      for (let at = 0, word = 0, clear = 0; at < letters.length; at++) {
        word = (word << 5 | slotOf(letters[at]!)) & WORDS - 1;
        clear = letters[at] === UNKNOWN ? 0 : clear + 1;
        if (clear < WORD || copies[word]! >= MAX_COPIES) continue;
        copies[word]!++;
        const neighbours = neighbourLists[word] ??= neighboursOf(word);
        for (const neighbour of neighbours) visit(neighbour, this.#starts[query]! + at);
      }
    });
  }
}
