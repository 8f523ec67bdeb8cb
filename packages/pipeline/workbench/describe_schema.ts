import type { Rows } from "@camlhmp/io/format-table";
import type { LoadedSchema } from "../load_schema.ts";
import { modeOf } from "../modes.ts";

/** A schema's types against its targets, under a header. */
export async function describeSchema({ schema, path }: LoadedSchema): Promise<Rows> {
  return (await modeOf(schema, path)).describe(schema);
}
