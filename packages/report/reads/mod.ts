/**
 * The reads mode's output: SeroCall's two files, and a verdict's reasons as HTML.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatCalls } from "@camlhmp/report/reads";
 *
 * const pairs = { total: 900, unmapped: 0, genome: 890, other: 0, locus: 10 };
 * assert.ok(formatCalls(pairs, [{ type: "19F", percent: 100 }]).endsWith("\n19F\t100.0%\n"));
 * ```
 *
 * @module
 */
export { explainReads } from "./explain_reads.ts";
export { type BinCount, formatCalls, formatCounts } from "./serocall_files.ts";
