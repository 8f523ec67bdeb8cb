import { type Alignment, PAIR, QUERY_ONLY, SUBJECT_ONLY } from "./alignment.ts";
import { dropSharedEnds, extendEach } from "../extend_each.ts";
import type { Extent } from "../extent.ts";
import { adjustScoring, SCALE } from "./adjust_scoring.ts";
import { alignWithXDrop } from "./align_with_x_drop.ts";
import { BLOSUM62, slotOf, STOP } from "./scoring.ts";
import { seg } from "./seg.ts";

/** BLAST's 15 and 25 bits, as scores. */
const [DRAFT_X_DROP, FINAL_X_DROP] = [38, Math.floor(64.9 * SCALE)];
const ANCHOR_WINDOW = 11;
/** The final alignment, and the composition, stay within this many residues of the drafts. */
export const BORDER = 200;
/** The composition leaves out this many residues next to a stop. */
const STOP_MARGIN = 20;
/** Nor does it reach further from its draft, or a long repeat would cost quadratic time. */
const MAX_FLANK = 5000;
const SUBJECT_SEG = { window: 10, trigger: 1.8, extension: 2.1 };
/** The subject is not masked for a draft of this length with more than this share of identities. */
const NEAR_IDENTICAL = { length: 50, share: 0.96 };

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
  const left = window.subarray(Math.max(0, from - MAX_FLANK), from);
  const right = window.subarray(to, to + MAX_FLANK);
  const [before, after] = [left.lastIndexOf(STOP), right.indexOf(STOP)];
  return window.subarray(
    from - (before < 0 ? left.length : Math.max(0, left.length - before - 1 - STOP_MARGIN)),
    to + (after < 0 ? right.length : Math.max(0, after - STOP_MARGIN)),
  );
}

/** As in BLAST, a lone identity does not count. */
function isNearIdentical(draft: Draft, query: Uint8Array, frame: Uint8Array): boolean {
  let [q, s, run, identities] = [draft.queryFrom, draft.subjectFrom, 0, 0];
  for (const kind of draft.columns) {
    run = kind === PAIR && query[q] === frame[s] ? run + 1 : 0;
    if (run >= 2) identities += run === 2 ? 2 : 1;
    if (kind !== SUBJECT_ONLY) q++;
    if (kind !== QUERY_ONLY) s++;
  }
  const length = Math.min(q - draft.queryFrom, s - draft.subjectFrom);
  return length + 1 >= Math.min(query.length, NEAR_IDENTICAL.length) &&
    identities > NEAR_IDENTICAL.share * length;
}

/** Drafts that lie close together, and the stretch of their frame that holds them. */
interface Window {
  readonly from: number;
  to: number;
  readonly drafts: Draft[];
}

function windowsOf(drafts: Draft[]): Window[] {
  const windows: Window[] = [];
  for (const draft of drafts.sort((a, b) => a.subjectFrom - b.subjectFrom)) {
    const [from, to] = [Math.max(0, draft.subjectFrom - BORDER), draft.subjectTo + BORDER];
    const last = windows.at(-1);
    if (last && from <= last.to) {
      last.to = Math.max(last.to, to);
      last.drafts.push(draft);
    } else windows.push({ from, to, drafts: [draft] });
  }
  return windows;
}

function finishWindow({ from, to, drafts }: Window, query: Uint8Array, frame: Uint8Array) {
  const plain = frame.subarray(from, to);
  let masked: Uint8Array | undefined;
  return extendEach(drafts, (draft): Alignment => {
    const subject = isNearIdentical(draft, query, frame)
      ? plain
      : masked ??= seg(plain, SUBJECT_SEG);
    const protein = openFrameAround(subject, draft.subjectFrom - from, draft.subjectTo - from);
    const scoring = adjustScoring(query, protein);
    const final = alignWithXDrop(
      query,
      subject,
      draft.queryAt,
      draft.subjectAt - from,
      scoring,
      FINAL_X_DROP,
    );
    return {
      ...final,
      subjectFrom: final.subjectFrom + from,
      subjectTo: final.subjectTo + from,
      score: final.score / SCALE,
    };
  });
}

/** Aligns drafts again, with scores adjusted to composition. */
export function finishFrame(query: Uint8Array, frame: Uint8Array, drafts: Draft[]): Alignment[] {
  const finished = windowsOf(drafts).flatMap((window) => finishWindow(window, query, frame));
  return extendEach(dropSharedEnds(finished), (alignment) => alignment);
}
