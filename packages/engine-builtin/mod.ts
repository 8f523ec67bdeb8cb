/**
 * The embedded aligner: `blastn` and `tblastn` searches with BLAST's scores and hit table, in
 * TypeScript and WebAssembly. It does no I/O, so it also runs in a worker or a browser.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { builtinEngine } from "@camlhmp/engine-builtin";
 *
 * const record = (id: string, bases: string) => ({ id, residues: new TextEncoder().encode(bases) });
 * const searcher = builtinEngine.prepare([record("primer", "GTAGAAATGACTGAACGT")], "blastn");
 * const [hit] = await searcher.search([record("contig", "CCGTAGAAATGACTGAACGTCC")]);
 * assert.deepEqual([hit?.sseqid, hit?.sstart, hit?.pident], ["contig", 3, 100]);
 * ```
 *
 * @module
 */
export { builtinEngine } from "./builtin_engine.ts";
