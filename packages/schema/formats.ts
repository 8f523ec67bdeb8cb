import type { BlastSchema } from "./blast/blast_schema.ts";
import { BLAST_FORMAT } from "./blast/format.ts";
import type { Field } from "./field.ts";
import type { SchemaFormat } from "./schema_format.ts";

/** A validated schema of any kind. It is plain data. */
export type Schema = BlastSchema;

/** The format that a file's `engine.mode` asks for. */
export function formatOf(_root: Field): SchemaFormat<Schema> {
  return BLAST_FORMAT;
}
