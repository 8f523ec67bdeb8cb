/**
 * Turns YAML text into a validated, typed schema with its aliases resolved. It does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const yaml = `
 * metadata: {id: demo, version: 1.10}
 * engine: {tool: blastn}
 * targets: [a, b, c]
 * aliases: [{name: pair, targets: [a, b]}]
 * types: [{name: 01, targets: pair, excludes: c}]`;
 * const schema = parseSchema(yaml);
 * assert.equal(schema.metadata.version, "1.10");
 * assert.deepEqual(schema.types, [{ name: "01", targets: ["a", "b"], excludes: ["c"] }]);
 *
 * assert.throws(
 *   () => parseSchema(yaml.replace("targets: pair", "targets: piar"), "demo.yaml"),
 *   { message: 'demo.yaml:6:29: unknown target or alias "piar"; did you mean "pair"?' },
 * );
 * ```
 *
 * @module
 */
export { type BlastMode, type BlastSchema, type TypeRule } from "./blast/blast_schema.ts";
export { lintTypes } from "./blast/lint_types.ts";
export type { Schema } from "./formats.ts";
export { didYouMean } from "./nearest_name.ts";
export { type Inspection, inspectSchema, parseSchema } from "./parse_schema.ts";
export {
  type Finding,
  formatProblem,
  type Path,
  type Position,
  type Problem,
  SchemaError,
} from "./problem.ts";
export type { Metadata } from "./schema_format.ts";
export { formatYaml, MAX_SCHEMA_BYTES } from "./yaml.ts";
export * from "./locus/mod.ts";
export * from "./profile/mod.ts";
export * from "./reads/mod.ts";
