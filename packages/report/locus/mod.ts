/**
 * A locus as a table, as annotated records, as a map, and as a part of the report page.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyLocus } from "@camlhmp/classifier/locus";
 * import { locusTable } from "@camlhmp/report/locus";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {mode: locus, references: genes.fasta}
 * regions: [{name: I, genes: [synA]}]
 * types: [{name: A, genes: [synA]}]
 * not_found: absent`);
 * assert(schema.kind === "locus");
 *
 * const verdict = classifyLocus(schema, { contigs: [], orfs: [], contigHits: [] });
 * assert.deepEqual(locusTable("sample", verdict)[1], ["sample", "absent", "-", "-", "-", "-"]);
 * ```
 *
 * @module
 */
export { drawLocus } from "./draw_locus.ts";
export { explainLocus } from "./explain_locus.ts";
export { geneSequences, locusRecords } from "./locus_records.ts";
export { locusTable } from "./locus_table.ts";
