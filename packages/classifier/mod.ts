/**
 * Pure functions from a schema and evidence to a verdict with its reasons. It does no I/O, and
 * needs no permissions.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyTargets } from "@camlhmp/classifier";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {tool: blastn}
 * targets: [a]
 * types: [{name: A, targets: [a]}]`);
 * assert(schema.kind === "blast");
 *
 * const hit = (length: number) => ({
 *   qseqid: "a", qlen: 1000, qstart: 1, qend: length,
 *   sseqid: "contig", slen: 9000, sstart: 501, send: 500 + length,
 *   length, nident: length, bitscore: 1.8 * length,
 * });
 * assert.equal(classifyTargets(schema, [hit(1000)]).type, "A");
 * assert.deepEqual(classifyTargets(schema, [hit(884)]).problems, ["a covered 88.4%, needs 95"]);
 * ```
 *
 * @module
 */
import type { AllelesVerdict } from "./blast/classify_alleles.ts";
import type { RegionsVerdict } from "./blast/classify_regions.ts";
import type { TargetsVerdict } from "./blast/classify_targets.ts";

export type { Alignment, Piece, Thresholds } from "./blast/alignment.ts";
export type { TypeCall, TypeResult } from "./blast/call_type.ts";
export {
  type AlleleEvidence,
  type AllelesVerdict,
  classifyAlleles,
  splitAlleleId,
} from "./blast/classify_alleles.ts";
export {
  classifyRegions,
  type RegionEvidence,
  type RegionsVerdict,
} from "./blast/classify_regions.ts";
export { classifyTargets, type TargetsVerdict } from "./blast/classify_targets.ts";
export type { TargetEvidence, TargetState } from "./blast/target_evidence.ts";
export { thresholdsFor } from "./blast/thresholds_for.ts";
export { type Status, STATUSES, type Verdict } from "./verdict.ts";

/** The verdict of any mode of a `BlastSchema`. */
export type BlastVerdict = TargetsVerdict | RegionsVerdict | AllelesVerdict;
