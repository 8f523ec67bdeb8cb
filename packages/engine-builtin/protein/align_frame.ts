import { type Alignment, countColumns, type Extent } from "../alignment.ts";
import { dropSharedEnds, extendEach } from "../extend_each.ts";
import { adjustScoring, SCALE } from "./adjust_scoring.ts";
import { alignWithXDrop } from "./align_with_x_drop.ts";
import { BLOSUM62, slotOf, STOP } from "./scoring.ts";
import { seg } from "./seg.ts";

/** BLAST's 15 and 25 bits, as scores. */
const [DRAFT_X_DROP, FINAL_X_DROP] = [38, 64.9];
const ANCHOR_WINDOW = 11;
/** The final alignment, and the composition, stay within this many residues of the draft. */
export const BORDER = 200;
/** The composition leaves out this many residues next to a stop. */
const STOP_MARGIN = 20;
const SUBJECT_SEG = { window: 10, trigger: 1.8, extension: 2.1 };
/** The subject is not masked when a draft has more than this share of identities. */
const NEAR_IDENTICAL = 0.95;

/** A first alignment with plain BLOSUM62, and the point from which it grew. */
export interface Draft extends Alignment {
  readonly queryAt: number;
  readonly subjectAt: number;
}

/** How far into a seed the middle of its best window lies. */
function anchorOf(seed: Extent, query: Uint8Array, subject: Uint8Array): number {
  const length = seed.queryTo - seed.queryFrom;
  const scoreAt = (at: number): number =>
    BLOSUM62
      .matrix[slotOf(query[seed.queryFrom + at]!) << 5 | slotOf(subject[seed.subjectFrom + at]!)]!;
  let anchor = length >> 1;
  for (let at = 0, score = 0, best = 0; at < length; at++) {
    score += scoreAt(at) - (at < ANCHOR_WINDOW ? 0 : scoreAt(at - ANCHOR_WINDOW));
    if (at < ANCHOR_WINDOW - 1 || score <= best) continue;
    best = score;
    anchor = at - (ANCHOR_WINDOW >> 1);
  }
  return anchor;
}

/** Extends a query's seeds in one frame with gaps, and keeps those that reach `minScore`. */
export function draftFrame(
  query: Uint8Array,
  frame: Uint8Array,
  seeds: Extent[],
  minScore: number,
): Draft[] {
  return dropSharedEnds(extendEach(seeds, (seed) => {
    const anchor = anchorOf(seed, query, frame) + 1;
    const [queryAt, subjectAt] = [seed.queryFrom + anchor, seed.subjectFrom + anchor];
    const draft = alignWithXDrop(query, frame, queryAt, subjectAt, BLOSUM62, DRAFT_X_DROP);
    return draft.score >= minScore ? { ...draft, queryAt, subjectAt } : undefined;
  }));
}

/** The part of a window that may belong to the protein which lies from `from` up to `to`. */
function openFrameAround(window: Uint8Array, from: number, to: number): Uint8Array {
  const before = window.subarray(0, from).lastIndexOf(STOP);
  const after = window.indexOf(STOP, to);
  return window.subarray(
    before < 0 ? 0 : Math.min(from, before + 1 + STOP_MARGIN),
    after < 0 ? window.length : Math.max(to, after - STOP_MARGIN),
  );
}

function finish(draft: Draft, query: Uint8Array, frame: Uint8Array): Alignment {
  const offset = Math.max(0, draft.subjectFrom - BORDER);
  const plain = frame.subarray(offset, draft.subjectTo + BORDER);
  const { nident, length } = countColumns(draft, query, frame);
  const window = nident > NEAR_IDENTICAL * length ? plain : seg(plain, SUBJECT_SEG);
  const protein = openFrameAround(window, draft.subjectFrom - offset, draft.subjectTo - offset);
  const scoring = adjustScoring(query, protein);
  const xDrop = Math.floor(FINAL_X_DROP * SCALE);
  const final = alignWithXDrop(
    query,
    window,
    draft.queryAt,
    draft.subjectAt - offset,
    scoring,
    xDrop,
  );
  return {
    ...final,
    subjectFrom: final.subjectFrom + offset,
    subjectTo: final.subjectTo + offset,
    score: final.score / SCALE,
  };
}

/** Aligns drafts again, with scores adjusted to composition. */
export function finishFrame(query: Uint8Array, frame: Uint8Array, drafts: Draft[]): Alignment[] {
  const finished = extendEach(drafts, (draft) => finish(draft, query, frame));
  return extendEach(dropSharedEnds(finished), (alignment) => alignment);
}
