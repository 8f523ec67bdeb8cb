/**
 * Results folders: reading them, drawing their page again, and splitting and merging shards.
 *
 * @module
 */
export { type MergeOptions, mergeResults } from "./merge_results.ts";
export { readResults } from "./read_results.ts";
export { splitInputs, type SplitOptions } from "./split_inputs.ts";
export { writeReport } from "./write_report.ts";
