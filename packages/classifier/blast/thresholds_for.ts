import type { BlastSchema } from "@camlhmp/schema";
import type { Thresholds } from "./alignment.ts";

const DEFAULT_PERCENT = 95;

/** Each threshold is the override, else the schema's, else 95. */
export function thresholdsFor({ engine }: BlastSchema, overrides: Partial<Thresholds>): Thresholds {
  return {
    minIdentity: overrides.minIdentity ?? engine.minIdentity ?? DEFAULT_PERCENT,
    minCoverage: overrides.minCoverage ?? engine.minCoverage ?? DEFAULT_PERCENT,
  };
}
