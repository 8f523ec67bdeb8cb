/**
 * The k-mer sieve: it narrows a sample to the few windows or reads that can matter, before a
 * slower search. This module does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { dnaSieve, KmerSet } from "@camlhmp/engine/sieve";
 * import { textToResidues } from "@camlhmp/seq";
 *
 * const bases = "ATGAAAAAGATAAAAATTGTTCCACTTATTTTAATAGTTG";
 * const gene = { id: "gene", residues: textToResidues(bases) };
 * const contig = { id: "contig", residues: textToResidues("C".repeat(100) + bases) };
 * const [window] = dnaSieve([gene], { padding: 10 }).findWindows([contig]);
 * assert.deepEqual([window?.start, window?.end], [91, 140]);
 * assert.equal(KmerSet.of([gene.residues], 31).count(contig.residues), 10);
 * ```
 *
 * @module
 */
export { blosum62 } from "./blosum62.ts";
export { dnaSieve } from "./dna_sieve.ts";
export { KmerIndex, type SeedVisitor } from "./kmer_index.ts";
export { KmerSet, type KmerSetData } from "./kmer_set.ts";
export { proteinSieve } from "./protein_sieve.ts";
export type { Sieve, SieveOptions, Window } from "./windows.ts";
