/**
 * Types one sample or many, against schemas of any mode.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { typeSamples } from "@camlhmp/pipeline";
 *
 * const outdir = await Deno.makeTempDir();
 * const types: string[] = [];
 * await typeSamples({
 *   schemas: ["examples/sccmec"],
 *   inputs: ["examples/sccmec/assemblies/N315.fasta.gz"],
 *   outdir,
 *   onResult: ({ type }) => types.push(type),
 * });
 * assert.deepEqual(types, ["II"]);
 * await Deno.remove(outdir, { recursive: true });
 * ```
 *
 * @module
 */
export type { Input } from "./inputs/resolve_inputs.ts";
export { type LoadedSchema, loadSchema } from "./load_schema.ts";
export type { Logger } from "./logger.ts";
export type { EngineChoice, MethodOptions } from "./mode.ts";
export { type RunTotals, typeSamples, type TypeSamplesOptions } from "./run/type_samples.ts";
export type { SampleFile, SampleSource } from "./sample.ts";
