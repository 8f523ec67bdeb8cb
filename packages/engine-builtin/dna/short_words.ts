/**
 * Words of 7 bases match by chance every few dozen bases of a genome. So the subject is packed, two
 * bits to a base, and a word is passed on only when the 12 bases on each side, compared in one
 * step, could lift it to the score of a seed.
 *
 * @module
 */
import { SHORT_TARGET_SEARCH } from "@camlhmp/engine";
import type { SeedVisitor } from "@camlhmp/engine/sieve";
import { withRoom } from "../with_room.ts";
import { MASKED } from "./dust.ts";
import type { WordScanner } from "./find_seeds.ts";
import type { Strand } from "./strand.ts";

const WORD = SHORT_TARGET_SEARCH.wordSize;
const WORD_MASK = 4 ** WORD - 1;
const FLANK = 12;
/** A flank with no more mismatches may go on gaining beyond its end. */
const MAX_OPEN_MISMATCHES = 5;
/** The packed subject has this many bases before its first, and as many after its last. */
const PADDING = 32;
/** How many packed bytes are scanned at a time. */
const CHUNK = 2048;

/** An entry's numbers. A flank's `HOLES` are its bases that can match nothing. */
const NEXT = 0, STRAND = 1, OFFSET = 2, LEFT = 3, LEFT_HOLES = 4, RIGHT = 5, RIGHT_HOLES = 6;
const ENTRY_SIZE = 7;

/** One bit for each base of a flank whose two bits are not both 0. */
function fold(differences: number): number {
  const bases = (differences | differences >> 1) & 0x555555;
  return (bases | bases >> 11) & 0xfff;
}

/** The most that a flank can add to a word's score, for each {@link fold} of its mismatches. */
function gainsOf(side: "left" | "right"): Uint8Array {
  const gains = new Uint8Array(1 << FLANK);
  const fill = (base: number, mismatches: number, score: number, best: number): void => {
    if (base === FLANK) {
      gains[mismatches] = score >= FLANK - 3 * MAX_OPEN_MISMATCHES ? 255 : best;
      return;
    }
    fill(base + 1, mismatches, score + 1, Math.max(best, score + 1));
    fill(
      base + 1,
      mismatches | fold(1 << 2 * (side === "left" ? base : FLANK - 1 - base)),
      score - 2,
      best,
    );
  };
  fill(0, 0, 0, 0);
  return gains;
}

let packed = new Uint8Array(0);
const found = new Int32Array(4 * CHUNK + 1);

/** Packs into `packed`, the first base highest. An unclear base passes for some base. */
function pack(bases: Uint8Array): void {
  const bytes = packed = withRoom(packed, (bases.length + 2 * PADDING) / 4 + 1 | 0);
  const view = new DataView(bases.buffer, bases.byteOffset, bases.length);
  const whole = bases.length >> 2;
  bytes[PADDING / 4 + whole] = codesAt(bases, 4 * whole, 4).codes;
  for (let at = 0; at < whole; at++) {
    bytes[PADDING / 4 + at] =
      Math.imul(view.getInt32(4 * at, true) >> 1 & 0x03030303, 0x40100401) >> 24;
  }
}

/** Some bases packed, and likewise the places among them that are masked or past an end. */
function codesAt(bases: Uint8Array, from: number, count: number): { codes: number; holes: number } {
  let codes = 0, holes = 0;
  for (let at = from; at < from + count; at++) {
    const base = at >= 0 && at < bases.length ? bases[at]! : MASKED;
    codes = codes << 2 | base >> 1 & 3;
    holes = holes << 2 | (base === MASKED ? 1 : 0);
  }
  return { codes, holes };
}

/** Lists in `found` the words that end in the packed bytes from `from` up to `to`. No branch. */
function findWords(isWord: Uint8Array, bytes: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = from, recent = bytes[at - 2]! << 8 | bytes[at - 1]!; at < to; at++) {
    recent = recent << 8 | bytes[at]!;
    const last = 4 * at + 4 - WORD;
    found[count] = last - 3;
    count += isWord[recent >> 6 & WORD_MASK]!;
    found[count] = last - 2;
    count += isWord[recent >> 4 & WORD_MASK]!;
    found[count] = last - 1;
    count += isWord[recent >> 2 & WORD_MASK]!;
    found[count] = last;
    count += isWord[recent & WORD_MASK]!;
  }
  return count;
}

/** The 12 packed bases from an offset. */
const flankAt = (view: DataView, at: number): number =>
  view.getInt32(at >> 2) << 2 * (at & 3) >>> 8;

/** Finds the words of primers and probes. */
export function shortWordScanner(strands: readonly Strand[]): WordScanner {
  const isWord = new Uint8Array(WORD_MASK + 1);
  const heads = new Int32Array(WORD_MASK + 1).fill(-1);
  const list: number[] = [];
  strands.forEach(({ clear }, strand) => {
    for (let offset = 0; offset + WORD <= clear.length; offset++) {
      const { codes: word, holes } = codesAt(clear, offset, WORD);
      if (holes !== 0) continue;
      const [left, right] = [
        codesAt(clear, offset - FLANK, FLANK),
        codesAt(clear, offset + WORD, FLANK),
      ];
      list.push(heads[word]!, strand, offset, left.codes, left.holes, right.codes, right.holes);
      heads[word] = list.length - ENTRY_SIZE;
      isWord[word] = 1;
    }
  });
  const entries = Int32Array.from(list);
  const [leftGains, rightGains] = [gainsOf("left"), gainsOf("right")];

  function visitFound(
    count: number,
    view: DataView,
    length: number,
    minScores: readonly number[],
    visit: SeedVisitor,
  ) {
    for (let next = 0; next < count; next++) {
      const at = found[next]!;
      if (at < PADDING || at + WORD > PADDING + length) continue;
      const left = flankAt(view, at - FLANK), right = flankAt(view, at + WORD);
      for (
        let e = heads[flankAt(view, at) >> 2 * (FLANK - WORD)]!;
        e >= 0;
        e = entries[e + NEXT]!
      ) {
        const gain = leftGains[fold(left ^ entries[e + LEFT]! | entries[e + LEFT_HOLES]!)]! +
          rightGains[fold(right ^ entries[e + RIGHT]! | entries[e + RIGHT_HOLES]!)]!;
        const strand = entries[e + STRAND]!;
        if (WORD + gain >= minScores[strand]!) visit(strand, entries[e + OFFSET]!, at - PADDING);
      }
    }
  }

  return (subject, minScores, visit) => {
    pack(subject);
    const view = new DataView(packed.buffer);
    const end = PADDING + subject.length + 3 >> 2;
    for (let from = PADDING / 4; from < end; from += CHUNK) {
      const count = findWords(isWord, packed, from, Math.min(end, from + CHUNK));
      visitFound(count, view, subject.length, minScores, visit);
    }
  };
}
