import type { BlastSchema } from "./blast/blast_schema.ts";
import { BLAST_FORMAT } from "./blast/format.ts";
import type { Field } from "./field.ts";
import { LOCUS_FORMAT } from "./locus/format.ts";
import type { LocusSchema } from "./locus/mod.ts";
import { nearestName } from "./nearest_name.ts";
import { PROFILE_FORMAT } from "./profile/format.ts";
import type { ProfileSchema } from "./profile/mod.ts";
import { READS_FORMAT } from "./reads/format.ts";
import type { ReadsSchema } from "./reads/mod.ts";
import type { SchemaFormat } from "./schema_format.ts";

/** A validated schema of any kind. It is plain data. */
export type Schema = BlastSchema | LocusSchema | ProfileSchema | ReadsSchema;

/** The format of each `engine.mode` that has one of its own. */
export const MODE_FORMATS: ReadonlyMap<string, SchemaFormat<Schema>> = new Map<
  string,
  SchemaFormat<Schema>
>([
  ["locus", LOCUS_FORMAT],
  ["profile", PROFILE_FORMAT],
  ["reads", READS_FORMAT],
]);

/** The format that a file's `engine.mode` asks for. A misspelt mode is then its only error. */
export function formatOf(root: Field): SchemaFormat<Schema> {
  const mode = nearestName(root.get("engine").get("mode").text, MODE_FORMATS.keys());
  return MODE_FORMATS.get(mode ?? "") ?? BLAST_FORMAT;
}
