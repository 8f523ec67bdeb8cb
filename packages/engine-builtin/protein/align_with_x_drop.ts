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
const KIND = 3, QUERY_GAP_GOES_ON = 4, SUBJECT_GAP_GOES_ON = 8;

/** The move of the cell in row `i` and column `j` is at `moves[rows[i] + j]`. */
let moves = new Uint8Array(1 << 16);
let rows = new Int32Array(1 << 10);
/** Three numbers for each column: its letter, its last score, and that of a gap down from it. */
let cells = new Int32Array(1 << 10);

/** The best cell so far. */
const peak = { score: 0, row: 0, column: 0 };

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

/**
 * Fills the columns of row `i` from `first` up to `end`, and gives the score of a gap that goes on
 * from there. Which move wins is as good as random, so it is found by sign bits and not branches.
 */
function fillRow(
  i: number,
  letter: number,
  first: number,
  end: number,
  { matrix, gapOpen, gapExtend }: Scoring,
  xDrop: number,
): number {
  const state = cells, rowMoves = moves, row = rows[i]!, letterRow = slotOf(letter) << 5;
  let floor = peak.score - xDrop, diagonal = DEAD, beside = DEAD;
  for (let j = first, at = 3 * first; j < end; j++, at += 3) {
    const pair = diagonal + matrix[letterRow | state[at]!]! | 0;
    const down = state[at + 2]!;
    diagonal = state[at + 1]!;
    const downWins = pair - down >> 31;
    const better = pair ^ (pair ^ down) & downWins;
    const besideWins = better - beside >> 31;
    const score = better ^ (better ^ beside) & besideWins;
    if (score < floor) {
      state[at + 1] = state[at + 2] = beside = DEAD;
      continue;
    }
    if (score - xDrop > floor) {
      floor = score - xDrop | 0;
      peak.score = score;
      peak.row = i;
      peak.column = j;
    }
    const opened = score - gapOpen | 0;
    const downOpens = down - opened >> 31, besideOpens = beside - opened >> 31;
    state[at + 1] = score;
    state[at + 2] = (down ^ (down ^ opened) & downOpens) - gapExtend;
    beside = (beside ^ (beside ^ opened) & besideOpens) - gapExtend | 0;
    rowMoves[row + j] = QUERY_ONLY & downWins & ~besideWins | SUBJECT_ONLY & besideWins |
      QUERY_GAP_GOES_ON & ~downOpens | SUBJECT_GAP_GOES_ON & ~besideOpens;
  }
  return beside;
}

function growArm(
  query: Uint8Array,
  subject: Uint8Array,
  queryAt: number,
  subjectAt: number,
  direction: Direction,
  scoring: Scoring,
  xDrop: number,
): Arm {
  const queryRoom = direction > 0 ? query.length - queryAt : queryAt;
  const subjectRoom = direction > 0 ? subject.length - subjectAt : subjectAt;
  const q = direction > 0 ? queryAt - 1 : queryAt;
  const s = direction > 0 ? subjectAt - 1 : subjectAt;
  const { gapOpen, gapExtend } = scoring;
  const longestGap = Math.ceil(xDrop / gapExtend);
  const setColumn = (j: number, score: number): void => {
    cells[3 * j] = j === 0 ? 0 : slotOf(subject[s + direction * j]!);
    cells[3 * j + 1] = score;
    cells[3 * j + 2] = score - gapOpen - gapExtend;
  };
  peak.score = peak.row = peak.column = 0;
  setColumn(0, 0);
  moves[0] = PAIR;
  // The columns from `first` up to `end` can be reached from the living cells of the row before.
  for (let i = 0, first = 0, end = 1, used = 0; i <= queryRoom && first < end; i++) {
    moves = withRoom(moves, used + end - first + longestGap);
    cells = withRoom(cells, 3 * (end + longestGap + 1));
    rows = withRoom(rows, i + 1);
    const row = rows[i] = used - first;
    let beside = i === 0
      ? -gapOpen - gapExtend
      : fillRow(i, query[q + direction * i]!, first, end, scoring, xDrop);
    for (; end <= subjectRoom && beside >= peak.score - xDrop; end++, beside -= gapExtend) {
      setColumn(end, beside);
      moves[row + end] = SUBJECT_ONLY | SUBJECT_GAP_GOES_ON;
    }
    used = row + end;
    while (first < end && cells[3 * first + 1]! <= DEAD) first++;
    while (first < end && cells[3 * end - 2]! <= DEAD) end--;
    if (first < end && end <= subjectRoom) setColumn(end++, DEAD);
  }
  return traceBack(peak.row, peak.column, peak.score);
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
