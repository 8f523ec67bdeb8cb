/**
 * Gene calls from Prodigal, which must be on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { isInstalled } from "@camlhmp/engine/process";
 * import { callGenes, PRODIGAL } from "@camlhmp/engine/prodigal";
 * import { residuesToText, textToResidues } from "@camlhmp/seq";
 *
 * const bases = `TTAATTAATTAAGGAGGTAATTAATG${"AAAGAACTGGCTGAT".repeat(30)}TAATTAATTAATT`;
 * const contig = { id: "contig", residues: textToResidues(bases) };
 * if (isInstalled(PRODIGAL)) {
 *   const [gene] = await callGenes([contig], { model: "metagenomic", closedEnds: true });
 *   assert(gene);
 *   assert.deepEqual([gene.start, gene.end, gene.strand], [24, 479, "+"]);
 *   assert.match(residuesToText(gene.protein), /^M(KELAD)+$/);
 * }
 * ```
 *
 * @module
 */
export { callGenes, type CallOptions } from "./call_genes.ts";
export { type GeneModel, readGeneModel, trainGeneModel } from "./gene_model.ts";
export type { GeneCall } from "./parse_genes.ts";
export { PRODIGAL, type ProdigalOptions, prodigalVersion } from "./run_prodigal.ts";
