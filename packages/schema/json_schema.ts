/**
 * A JSON Schema for the schemas of every mode, which gives completion in editors.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { jsonSchema } from "@camlhmp/schema/json-schema";
 *
 * assert.match(JSON.stringify(jsonSchema()), /"min_pident"/);
 * ```
 *
 * @module
 */
import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import { BLAST_FORMAT } from "./blast/format.ts";
import { MODE_FORMATS } from "./formats.ts";
import type { SchemaFormat } from "./schema_format.ts";

/** An editor reads `01` and `true` as a number and a boolean, where the validator reads text. */
const SCALARS = ["string", "number", "boolean"] as const;

/** Allows what `coerce` does before the validator runs, and flags unknown keys. */
function asWritten(type: string, converted: JsonSchema): JsonSchema | undefined {
  if (type === "object") return { ...converted, additionalProperties: false };
  if (type === "string") return { ...converted, type: [...SCALARS] };
  const item = type === "array" ? converted.items as JsonSchema : undefined;
  if (item && Array.isArray(item.type)) return { ...converted, type: ["array", ...SCALARS] };
  return undefined;
}

function convert({ shape }: SchemaFormat<unknown>): JsonSchema {
  const { $schema: _, ...converted } = toJsonSchema(shape, {
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema, jsonSchema }) => asWritten(valibotSchema.type, jsonSchema),
  });
  return converted;
}

/** Generates the JSON Schema from the validator's own shapes. `engine.mode` picks the branch. */
export function jsonSchema(): Record<string, unknown> {
  const branches = [...MODE_FORMATS].reduceRight((otherwise, [mode, format]): JsonSchema => ({
    if: {
      required: ["engine"],
      properties: { engine: { required: ["mode"], properties: { mode: { const: mode } } } },
    },
    then: convert(format),
    else: otherwise,
  }), convert(BLAST_FORMAT));
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "camlhmp schema",
    ...branches,
  };
}
