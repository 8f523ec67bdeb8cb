import { callGenes, type GeneModel } from "@camlhmp/engine/prodigal";
import type { SequenceRecord } from "@camlhmp/seq";
import {
  calledGene,
  contigsOf,
  genesWithin,
  type SampleGene,
  type Stretch,
} from "./sample_genes.ts";

/** Beyond a gene's own end, this much sequence decides how it is called. */
const CONTEXT_BASES = 3000;

function padAndMerge(stretches: readonly Stretch[], padding: number): Stretch[] {
  const merged: Stretch[] = [];
  const inOrder = stretches.toSorted((a, b) => a.contigIndex - b.contigIndex || a.start - b.start);
  for (const { contigIndex, start, end } of inOrder) {
    const padded = { contigIndex, start: Math.max(1, start - padding), end: end + padding };
    const last = merged.at(-1);
    if (last?.contigIndex === contigIndex && padded.start <= last.end) {
      merged[merged.length - 1] = { ...last, end: Math.max(last.end, padded.end) };
    } else merged.push(padded);
  }
  return merged;
}

/**
 * Calls the genes that start or end in some stretches, without calling the rest. Those of up to
 * `longest` residues come out as they would from whole contigs.
 */
export async function callGenesWithin(
  records: readonly SequenceRecord[],
  stretches: readonly Stretch[],
  { model, longest, signal }: { model: GeneModel; longest: number; signal?: AbortSignal },
): Promise<SampleGene[]> {
  const windows = padAndMerge(stretches, 3 * longest + CONTEXT_BASES);
  const excerpts = windows.map(({ contigIndex, start, end }) => (
    { id: "", residues: records[contigIndex]!.residues.subarray(start - 1, end) }
  ));
  const contigs = contigsOf(records);
  const genes = (await callGenes(excerpts, { model, signal })).map((call) => {
    const { contigIndex, start } = windows[call.contigIndex]!;
    const moved = { contigIndex, start: call.start + start - 1, end: call.end + start - 1 };
    return calledGene(contigs, { ...call, ...moved });
  });
  return genesWithin(genes, stretches);
}
