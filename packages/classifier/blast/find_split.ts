import type { BlastSchema } from "@camlhmp/schema";
import {
  type Alignment,
  bestBy,
  byReference,
  meetsCoverage,
  meetsIdentity,
  targetRange,
  type Thresholds,
  unionCoverage,
} from "./alignment.ts";

/** How near, in bases, a piece must come to an end. */
const END_SLACK = 10;

type Tool = BlastSchema["engine"]["tool"];

/** Whether a piece is at a contig's end, and stops only where the target or the contig does. */
function runsToEnds(piece: Alignment, tool: Tool): boolean {
  const { qstart, qend, qlen, sstart, send, slen } = piece;
  const nearEnds = (from: number, to: number, length: number, basesEach: number): boolean[] =>
    (from <= to ? [from - 1, length - to] : [length - from, to - 1])
      .map((overhang) => overhang * basesEach <= END_SLACK);
  const target = nearEnds(qstart, qend, qlen, tool === "tblastn" ? 3 : 1);
  const contig = nearEnds(sstart, send, slen, 1);
  return contig.includes(true) && contig.every((isNear, side) => isNear || target[side]);
}

/** The fewest pieces that cover all that the given ones do, from left to right. */
function fewestCovering(pieces: readonly Alignment[]): Alignment[] {
  const chosen: Alignment[] = [];
  let rest = pieces.toSorted((a, b) => targetRange(a)[0] - targetRange(b)[0]);
  for (let reach = 0; rest.length > 0; rest = rest.filter((p) => targetRange(p)[1] > reach)) {
    const from = Math.max(reach + 1, targetRange(rest[0]!)[0]);
    const next = bestBy(rest.filter((p) => targetRange(p)[0] <= from), (p) => targetRange(p)[1])!;
    chosen.push(next);
    reach = targetRange(next)[1];
  }
  return chosen;
}

/**
 * The pieces of a target that the assembly broke apart, if they meet the thresholds together. A
 * gene that stops in the middle of a contig is truly cut short, and is never a piece.
 */
export function findSplit(
  alignments: readonly Alignment[],
  thresholds: Thresholds,
  tool: Tool,
): Alignment[] | undefined {
  // The end of a protein is no contig's end: two fragments may well be a broken gene.
  if (tool === "blastp" || tool === "blastx") return undefined;
  const pieces = alignments.filter((a) => meetsIdentity(a, thresholds) && runsToEnds(a, tool));
  const whole = byReference(pieces).filter((set) => meetsCoverage(unionCoverage(set), thresholds));
  return bestBy(whole.map(fewestCovering), ({ length }) => -length);
}
