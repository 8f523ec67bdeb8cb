import type { Metadata } from "../schema_format.ts";

/** A schema of the profile mode. */
export interface ProfileSchema {
  readonly kind: "profile";
  readonly metadata: Metadata;
}
