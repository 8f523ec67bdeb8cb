/**
 * The k-mer sieve: it narrows a sample to the few windows or reads that can matter, before a
 * slower search. This module does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { KmerSet, proteinSieve } from "@camlhmp/engine/sieve";
 * import { textToResidues, translate } from "@camlhmp/seq";
 *
 * const bases = "ATGTGGCATTGTTATTTTCCGAACCGTGATGAACAGAAAGTTATTCTGGGTACCTGGCATTGT";
 * const protein = { id: "protein", residues: translate(textToResidues(bases)) };
 * const contig = { id: "contig", residues: textToResidues("C".repeat(100) + bases) };
 * const [window] = proteinSieve([protein], { padding: 10 }).findWindows([contig]);
 * assert.deepEqual([window?.start, window?.end], [91, 163]);
 * assert.equal(KmerSet.of([textToResidues(bases)], 31).count(contig.residues), 33);
 * ```
 *
 * @module
 */
export { blosum62 } from "./blosum62.ts";
export { KmerIndex, type SeedVisitor } from "./kmer_index.ts";
export { KmerSet, type KmerSetData } from "./kmer_set.ts";
export { proteinSieve } from "./protein_sieve.ts";
export type { Sieve, SieveOptions, Window } from "./windows.ts";
