import {
  type Alignment,
  meetsCoverage,
  type Piece,
  pooledIdentity,
  type Thresholds,
  toPiece,
  unionCoverage,
} from "./alignment.ts";

/**
 * - `present`: it meets both thresholds.
 * - `split`: pieces at contig ends meet them together.
 * - `weak`: something aligns, but falls short of a threshold.
 * - `absent`: nothing aligns but by chance.
 */
export type TargetState = "present" | "split" | "weak" | "absent";

/** What a sample shows of one target. */
export interface TargetEvidence {
  readonly name: string;
  readonly state: TargetState;
  /** The percent identity of `pieces`. */
  readonly identity: number;
  /** The percent of the reference that `pieces` cover. */
  readonly coverage: number;
  /** The length of the reference that matched; 0 when absent. */
  readonly length: number;
  /** The alignments on which the state rests. */
  readonly pieces: readonly Piece[];
}

/** A hit this many points under the identity threshold says next to nothing about a target. */
export const UNRELATED_IDENTITY_GAP = 25;

/** Sums up the alignments of one reference. */
export function toEvidence(
  name: string,
  state: TargetState,
  alignments: readonly Alignment[],
): TargetEvidence {
  return {
    name,
    state,
    identity: pooledIdentity(alignments),
    coverage: unionCoverage(alignments),
    length: alignments[0]?.qlen ?? 0,
    pieces: alignments.map(toPiece),
  };
}

/** One decimal, but never rounded up to the figure that was missed. */
export function shortOf(percent: number, needed: number): string {
  const shown = Number(percent.toFixed(1)) < needed ? percent : Math.floor(percent * 10) / 10;
  return `${shown.toFixed(1)}%, needs ${needed}`;
}

/** Why a target is not plainly present, such as `mecA covered 62.1%, needs 95`. */
export function describeShortfall(target: TargetEvidence, thresholds: Thresholds): string {
  const { name, state, identity, coverage, pieces } = target;
  if (state === "absent") return `${name} not found`;
  if (state === "split") {
    const contigs = new Set(pieces.map(({ contig, contigIndex }) => contigIndex ?? contig)).size;
    return `${name} split over ${contigs > 1 ? `${contigs} contigs` : "the ends of one contig"}`;
  }
  const { minIdentity, minCoverage } = thresholds;
  const faults = [
    !meetsCoverage(coverage, thresholds) && `covered ${shortOf(coverage, minCoverage)}`,
    identity < minIdentity && `identity ${shortOf(identity, minIdentity)}`,
  ];
  return `${name} ${faults.filter(Boolean).join(", and ")}`;
}
