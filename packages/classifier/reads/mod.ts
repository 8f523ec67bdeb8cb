/**
 * The reads mode: which types a sample has, and how much of each, from the counts of the words
 * (k-mers) of each reference locus and of the alleles at difference sites. It does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyReads } from "@camlhmp/classifier/reads";
 * import { parseSchema, type ReadsSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {mode: reads}
 * types: [{name: A, locus: a.fasta}, {name: B, locus: b.fasta}]`) as ReadsSchema;
 * const words = Int32Array.from({ length: 4000 }, (_, word) => word);
 * const loci = [words.subarray(0, 2000), words.subarray(2000)];
 * const references = { loci, sharers: new Uint16Array(4000).fill(1), markers: [], genomeLength: 0 };
 * const { type, abundances } = classifyReads(schema, references, {
 *   pairs: { total: 1000, unmapped: 0, genome: 0, other: 0, locus: 1000 },
 *   bases: 200_000,
 *   wordCounts: new Uint32Array(4000).fill(20).fill(60, 2000),
 *   basesPerWord: 1.25,
 *   alleleCounts: [],
 * });
 * assert.deepEqual([type, abundances[0]?.percent, abundances[0]?.depth], ["B+A", 75, 75]);
 * ```
 *
 * @module
 */
export { classifyReads } from "./classify_reads.ts";
export {
  type Marker,
  NO_WORD,
  type PairCounts,
  type ReadsEvidence,
  type ReadsReferences,
  WORD_LENGTH,
} from "./evidence.ts";
export type { Abundance, DepthTrack, ReadsVerdict, SiteReading } from "./reads_verdict.ts";
