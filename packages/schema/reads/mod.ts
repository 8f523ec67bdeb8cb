import type { Metadata } from "../schema_format.ts";

/** A schema of the reads mode. */
export interface ReadsSchema {
  readonly kind: "reads";
  readonly metadata: Metadata;
}
