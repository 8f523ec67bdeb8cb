/** A seed is an exact word, extended without gaps. */
import { Buffer, intAt, setInt } from "./buffer.ts";
import { type i32, min, type usize } from "./builtins.ts";
import { growArm } from "./greedy.ts";
import { matchRun } from "./letters.ts";
import { clear, type Strand, subject, subjectLength } from "./sequences.ts";

const X_DROP: i32 = 11;
/** Megablast's 25 bits, as a score. */
export const DRAFT_X_DROP: i32 = 13;
/** In a tandem repeat every shift of the query has a seed. This many may overlap at one place. */
const MAX_OVERLAPPING: i32 = 64;

const seeds = new Buffer();
let scan: i32 = 0;
/** How far the last call of `extendUngapped` got. */
let extension: i32 = 0;

export function startScan(): void {
  scan++;
  seeds.length = 0;
  seeds.push(0);
}

/** The address of the count of integers, and then each seed's strand, offsets, length and score. */
export function finishScan(): usize {
  setInt(seeds.address, 0, seeds.length);
  return seeds.address;
}

/** Whether a word is worth extending: not in a seed, nor under too many. */
function admits(strand: Strand, diagonal: i32, s: i32): boolean {
  const open = strand.openSeeds;
  if (strand.scan !== scan) open.length = 0;
  strand.scan = scan;
  for (let at = open.length - 2; at >= 0; at -= 2) {
    if (intAt(open.address, at + 1) <= s) {
      open.length -= 2;
      setInt(open.address, at, intAt(open.address, open.length));
      setInt(open.address, at + 1, intAt(open.address, open.length + 1));
    } else if (intAt(open.address, at) === diagonal) return false;
  }
  return open.length < 2 * MAX_OVERLAPPING;
}

/** The best score of an extension in one direction. */
function extendUngapped(query: usize, origin: usize, room: i32, direction: i32): i32 {
  let best = extension = 0;
  for (let at = 0, score = 0; at < room && score >= best - X_DROP; at++, score -= 2) {
    const run = matchRun(query + direction * at, origin + direction * at, direction);
    at += run;
    score += run;
    if (score > best) {
      best = score;
      extension = at;
    }
  }
  return best;
}

/** Nearly all weak seeds are chance matches of a short target, which its draft then shows. */
function hasPromisingDraft(strand: Strand, q: i32, s: i32): boolean {
  const left = growArm(strand, q, s, -1, DRAFT_X_DROP);
  const leftScore = left.doubleScore, leftSpan = left.queryLength;
  const right = growArm(strand, q, s, 1, DRAFT_X_DROP);
  return leftScore + right.doubleScore >= 2 * strand.draftScore ||
    leftSpan + right.queryLength >= strand.minSpan;
}

/** Extends the word at these offsets. A strand's words must come from left to right. */
export function trySeed(strand: Strand, q: i32, s: i32): void {
  if (!admits(strand, s - q, s)) return;
  const query = clear.address + strand.start + q;
  let score = extendUngapped(query, subject + s, min(q, s), -1);
  const left = extension;
  score += extendUngapped(query, subject + s, min(strand.length - q, subjectLength - s), 1);
  if (score < strand.seedScore) return;
  strand.openSeeds.push(s - q);
  strand.openSeeds.push(s + extension);
  const length = left + extension;
  const middle = (length >> 1) - left;
  if (score < strand.draftScore && !hasPromisingDraft(strand, q + middle, s + middle)) return;
  seeds.push(strand.id);
  seeds.push(q - left);
  seeds.push(s - left);
  seeds.push(length);
  seeds.push(score);
}
