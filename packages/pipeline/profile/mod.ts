/**
 * kTYPr's command as a function: any profile schema, with kTYPr's options and files. To type
 * samples with camlhmp's own files, use `typeSamples` of `@camlhmp/pipeline`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { runKtypr } from "@camlhmp/pipeline/profile";
 *
 * const run = runKtypr({ schema: "examples/sccmec", input: "genomes", outdir: "results" });
 * await assert.rejects(run, /needs a profile schema/);
 * ```
 *
 * @module
 */
export { type KtyprOptions, type KtyprResult, runKtypr } from "./ktypr/run_ktypr.ts";
