/**
 * SeroCall's command as a function, for any schema of the reads mode. It needs BWA on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { BWA } from "@camlhmp/engine-bwa";
 * import { isInstalled, withScratchFolder } from "@camlhmp/engine/process";
 * import { serocall } from "@camlhmp/pipeline/reads";
 *
 * const reads = [1, 2].map((mate) => `examples/mixture/samples/mixed_R${mate}.fastq.gz`);
 * if (isInstalled(BWA)) {
 *   const { type } = await withScratchFolder((folder) =>
 *     serocall({ schema: "examples/mixture", reads, prefix: `${folder}/mixed` })
 *   );
 *   assert.equal(type, "1A+2");
 * }
 * ```
 *
 * @module
 */
export {
  prepareReadsSchema,
  type ReadsSchemaOptions,
  serocall,
  type SerocallOptions,
} from "./serocall.ts";
