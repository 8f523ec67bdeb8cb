/**
 * The greedy X-drop alignment of Zhang, Schwartz, Wagner and Miller (2000). With match 1, mismatch
 * -2 and gap -2.5, a path over `i` query and `j` subject bases with `d` differences scores
 * `(i + j) / 2 - 3d`. So it is enough to know, for each `d` and each diagonal `i - j`, how far a
 * path can get. The work grows with the differences, and matches are compared 16 at a time.
 *
 * @module
 */
import { Buffer, intAt, setInt } from "./buffer.ts";
import { type i32, max, min } from "./builtins.ts";
import { matchRun } from "./letters.ts";
import { clear, type Strand, subject, subjectLength } from "./sequences.ts";

/** What a difference takes from `i + j`, which is twice the score. */
const DIFFERENCE: i32 = 6;
const DEAD: i32 = -2;

/** The furthest `j` with `d` differences on a diagonal is at `reach[rows[d] + diagonal]`. */
const reach = new Buffer();
const rows = new Buffer();
/** Twice the best score with at most `d` differences. */
const bests = new Buffer();

/** Half an alignment, grown from a point in one direction. */
export class Arm {
  doubleScore: i32 = 0;
  differences: i32 = 0;
  diagonal: i32 = 0;

  get subjectLength(): i32 {
    return this.doubleScore + DIFFERENCE * this.differences - this.diagonal >> 1;
  }

  get queryLength(): i32 {
    return this.subjectLength + this.diagonal;
  }
}

const arm = new Arm();

/** Grows until the score falls `xDrop` below its best. The result lasts until the next call. */
export function growArm(strand: Strand, q: i32, s: i32, direction: i32, xDrop: i32): Arm {
  const query = clear.address + strand.start + q;
  const origin = subject + s;
  const queryRoom = direction > 0 ? strand.length - q : q;
  const subjectRoom = direction > 0 ? subjectLength - s : s;
  const lag = (2 * xDrop + 1) / DIFFERENCE + 1;
  arm.doubleScore = rows.length = bests.length = 0;
  // A row before the first, from which a step along diagonal 0 starts at the origin.
  let previous = 1, used = 3;
  for (let at = 0; at < used; at++) {
    setInt(reach.reserve(used << 2), at, at === previous ? -1 : DEAD);
  }
  for (let d = 0, low = 0, high = 0;; d++) {
    const row = used + 2 - low;
    used += high - low + 5;
    const cells = reach.reserve(used << 2);
    const least = (d < lag ? 0 : intAt(bests.address, d - lag)) + DIFFERENCE * d - 2 * xDrop;
    let furthest = 0, furthestDiagonal = 0, widenLow = 1, widenHigh = 1;
    for (let diagonal = low, last = high; diagonal <= last; diagonal++) {
      const at = previous + diagonal;
      let j = max(max(intAt(cells, at + 1), intAt(cells, at)) + 1, intAt(cells, at - 1));
      if (j < 0 || j > min(subjectRoom, queryRoom - diagonal) || 2 * j + diagonal < least) {
        setInt(cells, row + diagonal, DEAD);
        if (diagonal === low) low++;
        continue;
      }
      j += matchRun(query + direction * (j + diagonal), origin + direction * j, direction);
      setInt(cells, row + diagonal, j);
      high = diagonal;
      if (2 * j + diagonal > furthest) {
        furthest = 2 * j + diagonal;
        furthestDiagonal = diagonal;
      }
      if (j === subjectRoom) {
        low = diagonal + 1;
        widenLow = 0;
      }
      if (j + diagonal === queryRoom) {
        high = diagonal - 1;
        widenHigh = 0;
      }
    }
    if (furthest - DIFFERENCE * d >= arm.doubleScore) {
      arm.doubleScore = furthest - DIFFERENCE * d;
      arm.differences = d;
      arm.diagonal = furthestDiagonal;
    }
    if (low > high) break;
    rows.push(previous = row);
    bests.push(arm.doubleScore);
    low -= widenLow;
    high += widenHigh;
    for (let edge = 0; edge < 2; edge++) {
      setInt(cells, row + low - edge, DEAD);
      setInt(cells, row + high + edge, DEAD);
    }
  }
  return arm;
}

/**
 * Pushes the runs of matches of the last arm, from its tip back to its origin. Each is its query
 * offset, its subject offset and its length, which may be 0.
 */
export function traceArm(q: i32, s: i32, direction: i32, runs: Buffer): void {
  for (let d = arm.differences, diagonal = arm.diagonal, end = arm.subjectLength; d >= 0; d--) {
    const at = d > 0 ? intAt(rows.address, d - 1) + diagonal : 1;
    const below = intAt(reach.address, at - 1);
    const same = intAt(reach.address, at);
    const above = intAt(reach.address, at + 1);
    const start = max(max(same, above) + 1, below);
    const leftEnd = direction > 0 ? start : end;
    runs.push(q + direction * (leftEnd + diagonal));
    runs.push(s + direction * leftEnd);
    runs.push(end - start);
    const step = below > max(same, above) ? -1 : same > above ? 0 : 1;
    diagonal += step;
    end = intAt(reach.address, at + step);
  }
}
