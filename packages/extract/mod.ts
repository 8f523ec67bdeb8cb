/**
 * Curators' work: cutting targets out of reference records.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutTarget, parseTargetTable } from "@camlhmp/extract";
 *
 * const [row] = parseTargetTable(
 *   "file,format,accession,type,target,strand,start,stop\nref.fa,fasta,X1,I,gene,-,2,5",
 *   "targets.csv",
 * );
 * assert(row);
 * const target = cutTarget(row, [{ id: "X1", residues: new TextEncoder().encode("AACCGTT") }]);
 * assert.equal(new TextDecoder().decode(target.residues), "CGGT");
 * assert.equal(`${target.id} ${target.description}`, "gene X1|I");
 * ```
 *
 * @module
 */
export { cutTarget } from "./cut_target.ts";
export { type ExtractOptions, extractTargets } from "./extract_targets.ts";
export { parseTargetTable, type TargetRow } from "./parse_target_table.ts";
