import { dirname, isAbsolute, join } from "node:path";
import { decodeText, InputError, pathKind, readBytes, sha256 } from "@camlhmp/io";
import type { Schema } from "@camlhmp/schema";
import { type Logger, NO_LOG } from "./logger.ts";

/** A schema and where it came from. It is plain data. */
export interface LoadedSchema<Kind extends Schema = Schema> {
  readonly schema: Kind;
  /** The YAML file. */
  readonly path: string;
  /** Of the YAML file. */
  readonly sha256: string;
}

/** The YAML file that a path means: itself, or `schema.yaml` in it. */
export function schemaFile(path: string): string {
  if (pathKind(path) !== "folder") return path;
  const file = ["schema.yaml", "schema.yml"].map((name) => join(path, name))
    .find((candidate) => pathKind(candidate) !== "missing");
  if (!file) throw new InputError(path, "the folder has no schema.yaml");
  return file;
}

/** A path that a schema gives, which is relative to its YAML file. */
export function besideSchema({ path }: Pick<LoadedSchema, "path">, name: string): string {
  return isAbsolute(name) ? name : join(dirname(path), name);
}

/** Reads a YAML file, or a folder with `schema.yaml`. Errors are thrown and warnings logged. */
export async function loadSchema(location: string, log: Logger = NO_LOG): Promise<LoadedSchema> {
  // Worker threads import this file too, but parse no schema.
  const { formatProblem, inspectSchema, MAX_SCHEMA_BYTES, SchemaError } = await import(
    "@camlhmp/schema"
  );
  const path = schemaFile(location);
  const bytes = await readBytes(path, MAX_SCHEMA_BYTES);
  const { schema, problems } = inspectSchema(decodeText(bytes, path));
  if (!schema) throw new SchemaError(path, problems);
  for (const problem of problems) log.warn(formatProblem(path, problem).replace("warning: ", ""));
  return { schema, path, sha256: sha256(bytes) };
}

/** Narrows a loaded schema to the kind that a command is for. */
export function requireKind<Kind extends Schema["kind"]>(
  loaded: LoadedSchema,
  kind: Kind,
): LoadedSchema<Extract<Schema, { kind: Kind }>> {
  const found: string = loaded.schema.kind;
  if (found === kind) return loaded as LoadedSchema<Extract<Schema, { kind: Kind }>>;
  const reason = `this command needs a ${kind} schema, but found a ${found} schema`;
  throw new InputError(loaded.path, `${reason}; "camlhmp type" runs any kind`);
}
