/**
 * Gapped extension with affine gap costs (Altschul and others, 1997). It fills the table of
 * Gotoh's algorithm row by row, and only the cells within `xDrop` of the best score so far.
 *
 * @module
 */
import {
  type Alignment,
  type Arm,
  type Direction,
  joinArms,
  PAIR,
  QUERY_ONLY,
  SUBJECT_ONLY,
} from "./alignment.ts";
import { withRoom } from "./with_room.ts";
import { type Scoring, slotOf } from "./scoring.ts";

const DEAD = -(1 << 29);
/** A cell's move is its kind of column, and flags for the gaps that pass through it unbroken. */
const [KIND, QUERY_GAP_GOES_ON, SUBJECT_GAP_GOES_ON] = [3, 4, 8];

/** The move of the cell in row `i` and column `j` is at `moves[rows[i] + j]`. */
let moves = new Uint8Array(1 << 16);
let rows = new Int32Array(1 << 10);
/** For each column: its score in the last row, and that of a gap which comes down from it. */
let scores = new Int32Array(1 << 10);
let gapScores = new Int32Array(1 << 10);

function traceBack(queryLength: number, subjectLength: number, score: number): Arm {
  const columns = new Uint8Array(queryLength + subjectLength);
  let length = 0;
  for (let i = queryLength, j = subjectLength, kind = PAIR; i > 0 || j > 0;) {
    const move = moves[rows[i]! + j]!;
    const goesOn = kind === QUERY_ONLY ? QUERY_GAP_GOES_ON : SUBJECT_GAP_GOES_ON;
    if (kind === PAIR || (move & goesOn) === 0) kind = move & KIND;
    columns[length++] = kind;
    if (kind !== SUBJECT_ONLY) i--;
    if (kind !== QUERY_ONLY) j--;
  }
  return { queryLength, subjectLength, score, columns: columns.subarray(0, length) };
}

function growArm(
  query: Uint8Array,
  subject: Uint8Array,
  queryAt: number,
  subjectAt: number,
  direction: Direction,
  { matrix, gapOpen, gapExtend }: Scoring,
  xDrop: number,
): Arm {
  const queryRoom = direction > 0 ? query.length - queryAt : queryAt;
  const subjectRoom = direction > 0 ? subject.length - subjectAt : subjectAt;
  const q = direction > 0 ? queryAt - 1 : queryAt;
  const s = direction > 0 ? subjectAt - 1 : subjectAt;
  const gapStart = gapOpen + gapExtend;
  const longestGap = Math.ceil(xDrop / gapExtend) + 2;
  let best = 0, bestRow = 0, bestColumn = 0;
  // The living cells of the row before are in the columns from `first` up to `end`.
  for (let i = 0, first = 0, end = 0, used = 0; i <= queryRoom && (i === 0 || first < end); i++) {
    const limit = Math.min(subjectRoom + 1, end + longestGap);
    const rowMoves = moves = withRoom(moves, used + limit - first);
    const above = scores = withRoom(scores, limit);
    const gapAbove = gapScores = withRoom(gapScores, limit);
    rows = withRoom(rows, i + 1);
    const row = rows[i] = used - first;
    const letterRow = i === 0 ? 0 : slotOf(query[q + direction * i]!) << 5;
    let diagonal = DEAD, gapBeside = DEAD, lastAlive = -1, j = first;
    for (; j < limit && (j <= end || gapBeside >= best - xDrop); j++) {
      let score = j === 0
        ? (i === 0 ? 0 : DEAD)
        : diagonal + matrix[letterRow | slotOf(subject[s + direction * j]!)]!;
      let gapDown = j < end ? gapAbove[j]! : DEAD;
      diagonal = j < end ? above[j]! : DEAD;
      let move = PAIR;
      if (score < gapDown) {
        score = gapDown;
        move = QUERY_ONLY;
      }
      if (score < gapBeside) {
        score = gapBeside;
        move = SUBJECT_ONLY;
      }
      if (score < best - xDrop) {
        if (j === first) first++;
        above[j] = gapAbove[j] = gapBeside = DEAD;
        continue;
      }
      lastAlive = j;
      if (score > best) {
        best = score;
        bestRow = i;
        bestColumn = j;
      }
      if ((gapDown -= gapExtend) >= score - gapStart) move |= QUERY_GAP_GOES_ON;
      else gapDown = score - gapStart;
      if ((gapBeside -= gapExtend) >= score - gapStart) move |= SUBJECT_GAP_GOES_ON;
      else gapBeside = score - gapStart;
      above[j] = score;
      gapAbove[j] = gapDown;
      rowMoves[row + j] = move;
    }
    used = row + j;
    end = lastAlive + 1;
  }
  return traceBack(bestRow, bestColumn, best);
}

/** Aligns outward from a point, until the score falls `xDrop` below its best. */
export function alignWithXDrop(
  query: Uint8Array,
  subject: Uint8Array,
  queryAt: number,
  subjectAt: number,
  scoring: Scoring,
  xDrop: number,
): Alignment {
  const left = growArm(query, subject, queryAt, subjectAt, -1, scoring, xDrop);
  const right = growArm(query, subject, queryAt, subjectAt, 1, scoring, xDrop);
  return joinArms(left, right, queryAt, subjectAt);
}
