import type { Metadata } from "../schema_format.ts";

/** A schema of the locus mode. */
export interface LocusSchema {
  readonly kind: "locus";
  readonly metadata: Metadata;
}
