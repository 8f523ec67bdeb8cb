import { type Engine, type Hit, passesFilters, type SearchOptions } from "@camlhmp/engine";
import type { SequenceRecord } from "@camlhmp/seq";
import type { Aligner } from "./aligner.ts";
import manifest from "./deno.json" with { type: "json" };
import { DnaAligner } from "./dna/dna_aligner.ts";
import { hitTable } from "./hit_table.ts";
import { ProteinAligner } from "./protein/protein_aligner.ts";
import { searchAlleles } from "./search_alleles.ts";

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
    const letters = targets.map(({ residues }) => residues);
    const aligner = tool === "blastn" ? new DnaAligner(letters) : new ProteinAligner(letters);
    return {
      search: (sample, options = {}) => Promise.try(search, aligner, targets, sample, options),
    };
  },
};
