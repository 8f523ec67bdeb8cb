/**
 * The strands of the targets lie end to end, padded, in one text. A *position* is an offset in that
 * text, and is never 0. The subject is whatever was last put in the input.
 *
 * @module
 */
import { Buffer, intAt, setInt } from "./buffer.ts";
import { type i32, load, memory, store, type u8, type usize } from "./builtins.ts";
import { dust } from "./dust.ts";
import { MASKED, PADDING } from "./letters.ts";

export class Strand {
  id: i32 = 0;
  /** The position of its first base. */
  start: i32 = 0;
  length: i32 = 0;
  isShort: boolean = false;
  /** The least score of a seed. */
  seedScore: i32 = 0;
  /** A draft must reach this score, or span so many bases. */
  draftScore: i32 = 0;
  minSpan: i32 = 0;
  /** The diagonal and the end of each seed that reaches past the scan. */
  openSeeds: Buffer = new Buffer();
  /** The scan that those seeds are from. */
  scan: i32 = 0;
}

const input = new Buffer();
/** The text with ambiguity codes masked, and with low-complexity stretches masked too. */
export const clear = new Buffer();
export const seedable = new Buffer();
/** The strand of every 16th position. */
const owners = new Buffer();
/** Only the first `strandCount` are in use. */
export const strands: Strand[] = [];
export let strandCount: i32 = 0;
export let textLength: i32 = PADDING;
export let subject: usize = 0;
export let subjectLength: i32 = 0;

/** The address at which to write a sequence of this length. */
export function reserveInput(length: i32): usize {
  subject = input.reserve(length + 2 * PADDING) + PADDING;
  subjectLength = length;
  memory.fill(subject - PADDING, 0, PADDING);
  memory.fill(subject + length, 0, PADDING);
  return subject;
}

export function forgetStrands(): void {
  strandCount = 0;
  textLength = PADDING;
}

export function strandAt(position: i32): Strand {
  return strands[intAt(owners.address, position >> 4)]!;
}

function isBase(letter: i32): boolean {
  // The bits of A, C, G and T.
  return letter >> 5 === 2 && (0x10008a >> (letter & 31) & 1) !== 0;
}

/** Makes room for a strand as long as the input, all masked, and gives its start. */
function addStrand(isShort: boolean): i32 {
  if (strandCount === strands.length) strands.push(new Strand());
  const strand = strands[strandCount]!;
  const start = strand.start = textLength;
  strand.length = subjectLength;
  strand.id = strandCount++;
  strand.isShort = isShort;
  textLength = start + subjectLength + PADDING + 15 & ~15;
  owners.reserve(textLength >> 2);
  for (let at = start; at < textLength; at += 16) setInt(owners.address, at >> 4, strand.id);
  memory.fill(clear.reserve(textLength) + start - PADDING, MASKED, PADDING + textLength - start);
  memory.fill(seedable.reserve(textLength) + start - PADDING, MASKED, PADDING + textLength - start);
  return start;
}

function reverseComplement(from: usize, to: usize, length: i32): void {
  for (let at = 0; at < length; at++) {
    const letter = load<u8>(from + at);
    // C and G have the second bit, and differ by 0x04. A and T differ by 0x15.
    const change = letter === MASKED ? 0 : 0x15 ^ (letter >> 1 & 1) * 0x11;
    store<u8>(to + length - 1 - at, letter ^ change);
  }
}

/** Adds the input as the next strand, and its reverse complement as the one after. */
export function addTarget(isShort: boolean): void {
  const plus = addStrand(isShort), minus = addStrand(isShort), length = subjectLength;
  for (let at = 0; at < length; at++) {
    const letter = load<u8>(subject + at);
    if (isBase(letter)) store<u8>(clear.address + plus + at, letter);
  }
  memory.copy(seedable.address + plus, clear.address + plus, length);
  if (!isShort) dust(subject, length, seedable.address + plus);
  reverseComplement(clear.address + plus, clear.address + minus, length);
  reverseComplement(seedable.address + plus, seedable.address + minus, length);
}

export function setCutoffs(id: i32, seedScore: i32, draftScore: i32, minSpan: i32): void {
  const strand = strands[id]!;
  strand.seedScore = seedScore;
  strand.draftScore = draftScore;
  strand.minSpan = minSpan;
}
