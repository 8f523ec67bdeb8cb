import type { SequenceRecord } from "@camlhmp/seq";
import type { GeneModel } from "./gene_model.ts";
import { type GeneCall, parseGenes } from "./parse_genes.ts";
import { type ProdigalOptions, runProdigal } from "./run_prodigal.ts";

/** How to call genes. */
export interface CallOptions extends ProdigalOptions {
  /**
   * A trained model; `self` to train on the contigs, which needs 20,000 bases; or
   * `metagenomic` for the best of Prodigal's own models, contig by contig.
   */
  readonly model: GeneModel | "self" | "metagenomic";
}

/** The genes of some contigs, in order of contig and position. */
export async function callGenes(
  contigs: readonly SequenceRecord[],
  { model, ...options }: CallOptions,
): Promise<GeneCall[]> {
  if (contigs.every(({ residues }) => residues.length === 0)) return [];
  const trained = typeof model !== "string";
  const modelArgs = trained ? ["-t", "model.trn"] : ["-p", model === "self" ? "single" : "meta"];
  const { printed, result } = await runProdigal(contigs, {
    args: [...modelArgs, "-f", "gff", "-a", "out.faa"],
    files: trained ? [{ name: "model.trn", content: model.trainingFile }] : [],
    result: "out.faa",
  }, options);
  const decoder = new TextDecoder();
  return parseGenes(decoder.decode(printed), decoder.decode(result));
}
