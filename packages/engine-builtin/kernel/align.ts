import { Buffer, intAt, setInt } from "./buffer.ts";
import type { i32, usize } from "./builtins.ts";
import { growArm, traceArm } from "./greedy.ts";
import { matchRun } from "./letters.ts";
import { clear, strands, subject } from "./sequences.ts";

const HEADER_SIZE: i32 = 4;
const runs = new Buffer();
const path = new Buffer();
let longestRun: i32 = 0;

/** Adds the run at an index of `runs` to the path's last block, or starts a block with it. */
function addRun(index: i32): void {
  const q = intAt(runs.address, index);
  const s = intAt(runs.address, index + 1);
  const length = intAt(runs.address, index + 2);
  if (length > longestRun) {
    longestRun = length;
    setInt(path.address, 2, q + (length >> 1));
    setInt(path.address, 3, s + (length >> 1));
  }
  const last = path.length - 3;
  if (last >= HEADER_SIZE) {
    const lastQ = intAt(path.address, last);
    if (q - s === lastQ - intAt(path.address, last + 1)) {
      setInt(path.address, last + 2, q + length - lastQ);
      return;
    }
    if (last > HEADER_SIZE && intAt(path.address, last + 2) === 0) path.length = last;
  }
  path.push(q);
  path.push(s);
  path.push(length);
}

/**
 * Aligns a strand with the subject, outward from a point. It gives the address of some integers:
 * their count, twice the score, the two offsets of the middle of the longest run of matches, and
 * then the query offset, subject offset and length of each block of pairs, from left to right.
 */
export function align(id: i32, q: i32, s: i32, xDrop: i32): usize {
  runs.length = 0;
  let doubleScore = growArm(strands[id]!, q, s, -1, xDrop).doubleScore;
  traceArm(q, s, -1, runs);
  const leftLength = runs.length;
  doubleScore += growArm(strands[id]!, q, s, 1, xDrop).doubleScore;
  traceArm(q, s, 1, runs);

  path.reserve(HEADER_SIZE << 2);
  path.length = HEADER_SIZE;
  longestRun = -1;
  for (let index = 0; index < leftLength; index += 3) addRun(index);
  for (let index = runs.length - 3; index >= leftLength; index -= 3) addRun(index);
  setInt(path.address, 0, path.length);
  setInt(path.address, 1, doubleScore);
  return path.address;
}

/** The matches in a row of a strand and the subject, from a point in one direction. */
export function countMatches(id: i32, q: i32, s: i32, direction: i32): i32 {
  return matchRun(clear.address + strands[id]!.start + q, subject + s, direction);
}
