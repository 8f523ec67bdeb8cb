/**
 * The type and structure of a gene cluster, from a sample's ORFs and their alignments.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyLocus } from "@camlhmp/classifier/locus";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {mode: locus, references: genes.fasta}
 * regions: [{name: export, genes: [expA]}, {name: synthesis, genes: [synA, synB]}]
 * types: [{name: A, genes: [synA]}, {name: B, genes: [synB]}]`);
 * assert(schema.kind === "locus");
 *
 * const place = { contigIndex: 0, start: 101, end: 1000, strand: "+" } as const;
 * const figures = { length: 900, matches: 890, referenceLength: 900, bitscore: 1580 };
 * const verdict = classifyLocus(schema, {
 *   contigs: [{ id: "contig", length: 5000 }],
 *   orfs: [{ ...place, hits: [{ name: "synB", ...place, ...figures }] }],
 *   contigHits: [],
 * });
 * assert.deepEqual([verdict.type, verdict.status], ["B", "probable"]);
 * assert.deepEqual(verdict.problems, ["missing expA"]);
 * ```
 *
 * @module
 */
export { classifyLocus } from "./classify_locus.ts";
export type { Interval, LocusEvidence, LocusHit, Orf, Place } from "./evidence.ts";
export { FLANK } from "./lay_out_contigs.ts";
export type {
  GeneState,
  LocusAttribute,
  LocusContig,
  LocusFeature,
  LocusGene,
  LocusVerdict,
  RegionTally,
  StrandedInterval,
} from "./locus_verdict.ts";
export { mergePlaces } from "./places.ts";
