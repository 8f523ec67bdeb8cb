/**
 * The files and drawings of the profile mode, kTYPr's among them. It does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyProfiles } from "@camlhmp/classifier/profile";
 * import { formatTypeTable } from "@camlhmp/report/profile";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {mode: profile}
 * targets: [{name: a, cutoff: 100}, {name: b, cutoff: 100}]
 * types: [{name: AB, targets: [a, b], max_score: 500}]`);
 * assert(schema.kind === "profile");
 *
 * const hit = { target: "a", gene: { id: "p1" }, score: 250, profileStart: 1, profileEnd: 120 };
 * const verdict = classifyProfiles(schema, { hits: [hit], genes: [hit.gene] });
 * assert.equal(formatTypeTable("S1", verdict).split("\n")[1], "S1\tAB\ttype\t2\t1\t250\t50\tno");
 * ```
 *
 * @module
 */
export { type ClusterComparison, type ClusterLink, comparisonPage } from "./comparison_page.ts";
export { explainProfile } from "./explain_profile.ts";
export { formatKtyprHits, formatKtyprTable, ktyprCall, type KtyprHit } from "./ktypr_tables.ts";
export { formatGeneTable, formatTypeTable } from "./profile_tables.ts";
