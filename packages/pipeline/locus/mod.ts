/**
 * The `camlhmp hicap` command as a function. It needs Prodigal and BLAST+ on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { runHicap } from "@camlhmp/pipeline/locus";
 *
 * const typing = runHicap({ query: "isolate.fasta", database: "no/such/database", outdir: "out" });
 * await assert.rejects(typing, { message: "no/such/database: no such folder" });
 * ```
 *
 * @module
 */
export { type HicapOptions, runHicap } from "./run_hicap.ts";
