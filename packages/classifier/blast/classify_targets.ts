import type { BlastSchema } from "@camlhmp/schema";
import type { Alignment, Thresholds } from "./alignment.ts";
import { assessTarget } from "./assess_target.ts";
import { callType, type TypeCall } from "./call_type.ts";
import { describeShortfall, type TargetEvidence } from "./target_evidence.ts";
import { thresholdsFor } from "./thresholds_for.ts";

/** The verdict of the targets mode. */
export interface TargetsVerdict extends TypeCall {
  readonly mode: "targets";
  readonly thresholds: Thresholds;
  /** Every target of the schema, in its order. */
  readonly targets: readonly TargetEvidence[];
}

/**
 * Types a sample by which targets it has. Give it every alignment, weak ones too: they are how it
 * finds split targets and explains a near miss.
 */
export function classifyTargets(
  schema: BlastSchema,
  alignments: readonly Alignment[],
  overrides: Partial<Thresholds> = {},
): TargetsVerdict {
  const thresholds = thresholdsFor(schema, overrides);
  const byTarget = Map.groupBy(alignments, ({ qseqid }) => qseqid);
  const targets = schema.targets.map((name) =>
    assessTarget(name, byTarget.get(name) ?? [], thresholds, schema.engine.tool)
  );
  const call = callType(schema.types, targets, thresholds, (t) => describeShortfall(t, thresholds));
  return { mode: "targets", ...call, thresholds, targets };
}
