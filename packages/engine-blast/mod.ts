/**
 * NCBI BLAST+ as an `Engine`, with all five programs. It needs BLAST+ on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { blastEngine, isBlastInstalled } from "@camlhmp/engine-blast";
 *
 * const record = (id: string, bases: string) => ({ id, residues: new TextEncoder().encode(bases) });
 * const searcher = blastEngine.prepare([record("primer", "GTAGAAATGACTGAACGT")], "blastn");
 * if (isBlastInstalled("blastn")) {
 *   const [hit] = await searcher.search([record("gi|7|contig", "CCGTAGAAATGACTGAACGTCC")]);
 *   assert.deepEqual([hit?.sseqid, hit?.sstart, hit?.pident], ["gi|7|contig", 3, 100]);
 * }
 * ```
 *
 * @module
 */
export { blastEngine } from "./blast_engine.ts";
export { blastTool, isBlastInstalled, runBlast } from "./run_blast.ts";
