import { Buffer } from "node:buffer";
import { FLANK, mergePlaces, type Orf, type Place } from "@camlhmp/classifier/locus";
import { callGenes, type GeneModel, trainGeneModel } from "@camlhmp/engine/prodigal";
import { reverseComplement, type SequenceRecord } from "@camlhmp/seq";
import { widen } from "./widen.ts";

export type CalledOrf = Omit<Orf, "hits">;

/** Prodigal warns that a model trained on less is poor. */
const ENOUGH_TO_TRAIN = 100_000;
/** Prodigal weighs a gene against its neighbours, so a window's edge sways the calls near it. */
const EDGE_MARGIN = 1500;

export const overlaps = (a: Place, b: Place): boolean =>
  a.contigIndex === b.contigIndex && a.start <= b.end && b.start <= a.end;

export function wholeContig(contigs: readonly SequenceRecord[], contigIndex: number): Place {
  return { contigIndex, start: 1, end: contigs[contigIndex]!.residues.length };
}

/** Training joins the contigs up, so they are given a fixed order and strand. */
function canonical(contigs: readonly SequenceRecord[]): SequenceRecord[] {
  return contigs.map(({ residues }) =>
    [residues, reverseComplement(residues)].sort(Buffer.compare)[0]!
  )
    .sort(Buffer.compare).map((residues) => ({ id: "", residues }));
}

async function modelFor(
  contigs: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<GeneModel | "metagenomic"> {
  const size = contigs.reduce((sum, { residues }) => sum + residues.length, 0);
  if (size < ENOUGH_TO_TRAIN) return "metagenomic";
  return await trainGeneModel(canonical(contigs), { maskUnknown: true, signal });
}

/**
 * The ORFs in and beside some places, as a run on the whole sample would call them. Places up to
 * `maxGap` apart may be one locus, so what lies between is called too. Without a `trained` model it
 * trains on the whole sample, or if that is too small uses Prodigal's metagenomic models.
 */
export async function callOrfs(
  contigs: readonly SequenceRecord[],
  places: readonly Place[],
  { trained, maxGap, signal }: { trained?: GeneModel; maxGap: number; signal?: AbortSignal },
): Promise<CalledOrf[]> {
  if (places.length === 0) return [];
  const model = trained ?? await modelFor(contigs, signal);
  const widenAll = (some: readonly Place[], margin: number): Place[] =>
    some.map((place) => widen(place, contigs[place.contigIndex]!.residues, margin));
  const wanted = mergePlaces(widenAll(places, FLANK), Math.max(0, maxGap - 2 * FLANK));
  // A metagenomic model is chosen for each sequence as a whole, so no contig may be cut.
  const padded = model === "metagenomic"
    ? wanted.map(({ contigIndex }) => wholeContig(contigs, contigIndex))
    : widenAll(widenAll(wanted, EDGE_MARGIN), EDGE_MARGIN);
  const windows = mergePlaces(padded, 0);
  const pieces = windows.map(({ contigIndex, start, end }) => (
    { id: "", residues: contigs[contigIndex]!.residues.subarray(start - 1, end) }
  ));
  const calls = await callGenes(pieces, { model, maskUnknown: true, signal });
  return calls.map(({ contigIndex: piece, start, end, strand }) => {
    const { contigIndex, start: origin } = windows[piece]!;
    return { contigIndex, start: origin + start - 1, end: origin + end - 1, strand };
  }).filter((orf) => wanted.some((place) => overlaps(place, orf)));
}
