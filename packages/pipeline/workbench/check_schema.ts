import { decodeText, InputError, readBytes, sha256 } from "@camlhmp/io";
import { type Finding, inspectSchema, MAX_SCHEMA_BYTES, type Problem } from "@camlhmp/schema";
import { schemaFile } from "../load_schema.ts";
import { NO_LOG } from "../logger.ts";
import type { MethodOptions, RunContext } from "../mode.ts";
import { modeOf } from "../modes.ts";

/** What is wrong with a schema. It is fit to type with when no problem is an error. */
export interface SchemaCheck {
  /** The YAML file. */
  readonly path: string;
  /** In the order of the text. */
  readonly problems: readonly Problem[];
}

/** Validates a schema and, when it is valid, checks its logic and its references. */
export async function checkSchema(
  location: string,
  { log = NO_LOG, signal, ...options }: MethodOptions & Partial<RunContext> = {},
): Promise<SchemaCheck> {
  const path = schemaFile(location);
  const bytes = await readBytes(path, MAX_SCHEMA_BYTES);
  const { schema, problems, locate } = inspectSchema(decodeText(bytes, path));
  if (!schema) return { path, problems };

  const mode = await modeOf(schema, path, options.mode);
  const findings = await mode.check({ schema, path, sha256: sha256(bytes) }, options, {
    log,
    signal,
  })
    .catch((error): Finding[] => {
      if (!(error instanceof InputError)) throw error;
      const message = error.source === path ? error.reason : error.message;
      return [{ severity: "error", message, path: ["engine"] }];
    });
  const located = findings.map(({ path, ...finding }) => ({ ...finding, ...locate(path) }));
  return { path, problems: [...problems, ...located].sort((a, b) => a.line - b.line) };
}
