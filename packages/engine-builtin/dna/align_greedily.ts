/**
 * The greedy X-drop alignment of Zhang, Schwartz, Wagner and Miller (2000). With match 1, mismatch
 * -2 and gap -2.5, a path over `i` query and `j` subject bases with `d` differences scores
 * `(i + j) / 2 - 3d`. So it is enough to know, for each `d` and each diagonal `i - j`, how far a
 * path can get. The work grows with the differences, and matches cost one comparison each.
 *
 * @module
 */
import {
  type Alignment,
  type Arm,
  type Direction,
  joinArms,
  QUERY_ONLY,
  SUBJECT_ONLY,
} from "../alignment.ts";
import { withRoom } from "../with_room.ts";

/** What a difference takes from `i + j`, which is twice the score. */
const DIFFERENCE = 6;
const DEAD = -2;

/** The furthest `j` with `d` differences on a diagonal is at `reach[rows[d] + diagonal]`. */
let reach = new Int32Array(1 << 14);
let rows = new Int32Array(1 << 10);
/** Twice the best score with at most `d` differences. */
let bests = new Int32Array(1 << 10);

function traceBack(differences: number, diagonal: number, doubleScore: number): Arm {
  const subjectLength = (doubleScore + DIFFERENCE * differences - diagonal) / 2;
  const queryLength = subjectLength + diagonal;
  const columns = new Uint8Array(subjectLength + differences);
  let length = 0;
  let j = subjectLength;
  for (let d = differences - 1; d >= 0; d--) {
    const at = rows[d]! + diagonal;
    const below = reach[at - 1]!, same = reach[at]!, above = reach[at + 1]!;
    if (below > Math.max(same, above)) {
      length += j - below;
      columns[length++] = QUERY_ONLY;
      diagonal--;
    } else if (same > above) length += j - same;
    else {
      length += j - above - 1;
      columns[length++] = SUBJECT_ONLY;
      diagonal++;
    }
    j = reach[rows[d]! + diagonal]!;
  }
  const score = doubleScore / 2;
  return { queryLength, subjectLength, score, columns: columns.subarray(0, length + j) };
}

function growArm(
  query: Uint8Array,
  subject: Uint8Array,
  queryAt: number,
  subjectAt: number,
  direction: Direction,
  xDrop: number,
): Arm {
  const queryRoom = direction > 0 ? query.length - queryAt : queryAt;
  const subjectRoom = direction > 0 ? subject.length - subjectAt : subjectAt;
  const q = direction > 0 ? queryAt : queryAt - 1;
  const s = direction > 0 ? subjectAt : subjectAt - 1;
  const lag = Math.floor((2 * xDrop + 1) / DIFFERENCE) + 1;
  let bestDifferences = 0, bestDiagonal = 0, best = 0;
  let low = 0, high = 0, used = 5;
  // A row before the first, from which a step along diagonal 0 starts at the origin.
  let previous = 2;
  reach.fill(DEAD, 0, used)[previous] = -1;
  for (let d = 0; low <= high; d++) {
    reach = withRoom(reach, used + high - low + 5);
    rows = withRoom(rows, d + 1);
    bests = withRoom(bests, d + 1);
    const cells = reach;
    const row = rows[d] = used + 2 - low;
    used += high - low + 5;
    const least = (d < lag ? 0 : bests[d - lag]!) + DIFFERENCE * d - 2 * xDrop;
    let furthest = 0, furthestDiagonal = 0, widenLow = 1, widenHigh = 1;
    for (let diagonal = low, last = high; diagonal <= last; diagonal++) {
      const at = previous + diagonal;
      let j = Math.max(cells[at + 1]! + 1, cells[at]! + 1, cells[at - 1]!);
      const room = Math.min(subjectRoom, queryRoom - diagonal);
      if (j < 0 || j > room || 2 * j + diagonal < least) {
        cells[row + diagonal] = DEAD;
        if (diagonal === low) low++;
        continue;
      }
      const shifted = q + direction * diagonal;
      while (j < room && query[shifted + direction * j] === subject[s + direction * j]) j++;
      cells[row + diagonal] = j;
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
    if (furthest - DIFFERENCE * d >= best) {
      best = furthest - DIFFERENCE * d;
      bestDifferences = d;
      bestDiagonal = furthestDiagonal;
    }
    bests[d] = best;
    if (low > high) break;
    low -= widenLow;
    high += widenHigh;
    cells[row + low - 1] =
      cells[row + low] =
      cells[row + high] =
      cells[row + high + 1] =
        DEAD;
    previous = row;
  }
  return traceBack(bestDifferences, bestDiagonal, best);
}

/** Aligns outward from a point, until the score falls `xDrop` below its best. */
export function alignGreedily(
  query: Uint8Array,
  subject: Uint8Array,
  queryAt: number,
  subjectAt: number,
  xDrop: number,
): Alignment {
  const left = growArm(query, subject, queryAt, subjectAt, -1, xDrop);
  const right = growArm(query, subject, queryAt, subjectAt, 1, xDrop);
  return joinArms(left, right, queryAt, subjectAt);
}
