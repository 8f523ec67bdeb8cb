import {
  type Engine,
  findShortTargets,
  type Hit,
  passesFilters,
  type SearchOptions,
  type SearchTool,
} from "@camlhmp/engine";
import type { SequenceRecord } from "@camlhmp/seq";
import type { Aligner } from "./aligner.ts";
import manifest from "./deno.json" with { type: "json" };
import { hitTable } from "./hit_table.ts";
import { searchAlleles } from "./search_alleles.ts";

/** Each kind's code is loaded only when it is needed. */
async function alignerFor(tool: SearchTool, targets: readonly SequenceRecord[]): Promise<Aligner> {
  const letters = targets.map(({ residues }) => residues);
  return tool === "blastn"
    ? new (await import("./dna/dna_aligner.ts")).DnaAligner(letters, findShortTargets(targets))
    : new (await import("./protein/protein_aligner.ts")).ProteinAligner(letters);
}

function search(
  aligner: Aligner,
  targets: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
  options: SearchOptions,
): Hit[] {
  const { alleles, minIdentity = 0, signal } = options;
  signal?.throwIfAborted();
  const size = contigs.reduce((sum, { residues }) => sum + residues.length, 0);
  const sample = { contigs, size, minIdentity, signal };
  const hits = alleles
    ? searchAlleles(aligner, targets, sample, alleles)
    : aligner.searchAll(sample);
  const passing = hits.filter((hit) =>
    passesFilters({ ...hit, qlen: targets[hit.queryIndex]!.residues.length }, options)
  );
  return hitTable(passing, targets, contigs);
}

/** The embedded aligner: `blastn` as megablast does it, and `tblastn`, with nothing to install. */
export const builtinEngine: Engine = {
  name: "builtin",
  supports: (tool) => tool === "blastn" || tool === "tblastn",
  version: () => Promise.resolve(manifest.version),
  prepare(targets, tool) {
    if (!builtinEngine.supports(tool)) {
      throw new RangeError(`cannot run ${tool}: the embedded aligner has blastn and tblastn`);
    }
    let aligner: Promise<Aligner> | undefined;
    return {
      async search(sample, options = {}) {
        aligner ??= alignerFor(tool, targets);
        return search(await aligner, targets, sample, options);
      },
    };
  },
};
