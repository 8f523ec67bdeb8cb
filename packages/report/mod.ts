/**
 * Turns verdicts into what people and pipelines read. It gives text and rows, and writes no file.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { hitTable } from "@camlhmp/report";
 *
 * assert.deepEqual(hitTable([])[0]?.slice(0, 3), ["qseqid", "sseqid", "pident"]);
 * ```
 *
 * @module
 */
export { type CallTables, callTables, type RunLabels } from "./blast/call_tables.ts";
export { hitTable, type TableHit } from "./blast/hit_table.ts";
export { matchedSequences } from "./blast/matched_sequences.ts";
export { type Content, Markup, markup } from "./markup.ts";
export {
  type MethodRecord,
  parseResultRecord,
  RESULT_FORMAT_VERSION,
  type ResultRecord,
} from "./result_record.ts";
export { SUMMARY_COLUMNS, summaryRow } from "./summary.ts";
