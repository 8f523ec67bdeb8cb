import type { BlastSchema } from "@camlhmp/schema";
import {
  type Alignment,
  bestBy,
  byReference,
  meetsIdentity,
  targetRange,
  type Thresholds,
  unionCoverage,
} from "./alignment.ts";
import { callType, type TypeCall } from "./call_type.ts";
import { shortOf, type TargetEvidence, toEvidence } from "./target_evidence.ts";
import { thresholdsFor } from "./thresholds_for.ts";

/**
 * What a sample shows of one region. When alignments under the identity threshold are what keeps
 * it from being covered, `pieces`, `identity` and `coverage` include them.
 */
export interface RegionEvidence extends TargetEvidence {
  /** The alignments that meet the identity: how many, how much they cover, and if they overlap. */
  readonly counted: { readonly hits: number; readonly coverage: number; readonly overlap: boolean };
}

/** The verdict of the regions mode. */
export interface RegionsVerdict extends TypeCall {
  readonly mode: "regions";
  readonly thresholds: Thresholds;
  /** Every target of the schema, in its order. */
  readonly targets: readonly RegionEvidence[];
}

function overlap(alignments: readonly Alignment[]): boolean {
  const ranges = alignments.map(targetRange).sort((a, b) => a[0] - b[0]);
  return ranges.some(([start], index) => index > 0 && start <= ranges[index - 1]![1]);
}

function assessRegion(
  name: string,
  alignments: readonly Alignment[],
  thresholds: Thresholds,
): RegionEvidence {
  const similar = alignments.filter((alignment) => meetsIdentity(alignment, thresholds));
  const best = bestBy(byReference(similar), unionCoverage) ?? [];
  const counted = { hits: best.length, coverage: unionCoverage(best), overlap: overlap(best) };
  if (best.length > 0 && counted.coverage >= thresholds.minCoverage) {
    return { ...toEvidence(name, "present", best), counted };
  }
  const loose = bestBy(byReference(alignments), unionCoverage) ?? [];
  const shown = best.length === 0 || unionCoverage(loose) >= thresholds.minCoverage ? loose : best;
  return { ...toEvidence(name, shown.length > 0 ? "weak" : "absent", shown), counted };
}

function shortfall(region: RegionEvidence, { minIdentity, minCoverage }: Thresholds): string {
  if (region.state === "absent") return `${region.name} not found`;
  const covered = `${region.name} covered ${shortOf(region.counted.coverage, minCoverage)}`;
  const tooDistant = region.pieces.filter(({ identity }) => identity < minIdentity);
  const longest = bestBy(tooDistant, ({ targetStart, targetEnd }) => targetEnd - targetStart);
  if (!longest) return covered;
  const identity = shortOf(longest.identity, minIdentity);
  return `${covered} (${region.coverage.toFixed(1)}% with hits of identity ${identity})`;
}

/** Types a sample by how much of each long region its alignments cover between them. */
export function classifyRegions(
  schema: BlastSchema,
  alignments: readonly Alignment[],
  overrides: Partial<Thresholds> = {},
): RegionsVerdict {
  const thresholds = thresholdsFor(schema, overrides);
  const byTarget = Map.groupBy(alignments, ({ qseqid }) => qseqid);
  const targets = schema.targets.map((t) => assessRegion(t, byTarget.get(t) ?? [], thresholds));
  const call = callType(schema.types, targets, thresholds, (t) => shortfall(t, thresholds));
  return { mode: "regions", ...call, thresholds, targets };
}
