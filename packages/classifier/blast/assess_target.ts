import type { BlastSchema } from "@camlhmp/schema";
import { type Alignment, bestBy, coverageOf, meetsBoth, type Thresholds } from "./alignment.ts";
import { findSplit } from "./find_split.ts";
import { type TargetEvidence, toEvidence } from "./target_evidence.ts";

/** Any genome has scraps of under 50 bits for any gene. They are no near miss, but for a primer. */
function isBeyondChance(alignment: Alignment): boolean {
  return alignment.bitscore >= 50 || coverageOf(alignment) >= 50;
}

/** The state of a target that is present when one alignment meets both thresholds. */
export function assessTarget(
  name: string,
  alignments: readonly Alignment[],
  thresholds: Thresholds,
  tool: BlastSchema["engine"]["tool"],
): TargetEvidence {
  const whole = bestBy(alignments.filter((a) => meetsBoth(a, thresholds)), (a) => a.bitscore);
  if (whole) return toEvidence(name, "present", [whole]);
  const pieces = findSplit(alignments, thresholds, tool);
  if (pieces) return toEvidence(name, "split", pieces);
  const nearest = bestBy(alignments.filter(isBeyondChance), (a) => a.bitscore);
  return nearest ? toEvidence(name, "weak", [nearest]) : toEvidence(name, "absent", []);
}
