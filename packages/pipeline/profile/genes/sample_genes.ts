import type { Gene, Place } from "@camlhmp/classifier/profile";
import type { GeneCall } from "@camlhmp/engine/prodigal";
import type { LocationPart, SequenceRecord } from "@camlhmp/seq";

/** A gene with its protein. */
export interface SampleGene extends Gene {
  readonly protein: Uint8Array;
  /** What Prodigal said of it, if it was called here. */
  readonly call?: Pick<GeneCall, "score" | "attributes">;
}

/** A contig, of which the sequence may be unknown. */
export interface Contig {
  readonly id: string;
  readonly length: number;
}

/** Every gene of a sample. */
export interface SampleGenes {
  readonly contigs: readonly Contig[];
  readonly genes: readonly SampleGene[];
}

/** A range of a contig. Positions count from 1 and include both ends. */
export type Stretch = Pick<Place, "contigIndex" | "start" | "end">;

const STOP = "*".charCodeAt(0);
/** Parts further apart than this lie on both sides of a circle's origin. */
const MAX_JOINED_GAP = 1000;

export function contigsOf(records: readonly SequenceRecord[]): Contig[] {
  return records.map(({ id, residues }) => ({ id, length: residues.length }));
}

export function withoutStop(protein: Uint8Array): Uint8Array {
  return protein.at(-1) === STOP ? protein.subarray(0, -1) : protein;
}

export function placeOn(
  contigs: readonly Contig[],
  contigIndex: number,
  span: LocationPart,
): Place {
  const { id: contig, length: contigLength } = contigs[contigIndex]!;
  const { start, end, strand, openStart, openEnd } = span;
  return { contig, contigIndex, contigLength, start, end, strand, openStart, openEnd };
}

/** A call as a gene of the sample. */
export function calledGene(contigs: readonly Contig[], call: GeneCall): SampleGene {
  const { contigIndex, protein, score, attributes } = call;
  return { place: placeOn(contigs, contigIndex, call), protein, call: { score, attributes } };
}

/** One span for a location of several parts; across an origin, its longest part. */
export function spanOf(parts: readonly LocationPart[]): LocationPart {
  const lengthOf = ({ start, end }: LocationPart): number => end - start + 1;
  const sorted = parts.toSorted((a, b) => a.start - b.start);
  const { end, openEnd } = sorted.at(-1)!;
  const whole = { ...sorted[0]!, end, openEnd };
  const gap = parts.reduce((rest, part) => rest - lengthOf(part), lengthOf(whole));
  return gap > MAX_JOINED_GAP ? parts.reduce((a, b) => lengthOf(b) > lengthOf(a) ? b : a) : whole;
}

/** The genes that start or end in one of the stretches. */
export function genesWithin(
  genes: readonly SampleGene[],
  stretches: readonly Stretch[],
): SampleGene[] {
  const byContig = Map.groupBy(stretches, ({ contigIndex }) => contigIndex);
  return genes.filter(({ place }) =>
    place &&
    byContig.get(place.contigIndex)?.some(({ start, end }) =>
      [place.start, place.end].some((position) => position >= start && position <= end)
    )
  );
}
