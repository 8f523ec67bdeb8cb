import type { Hit } from "@camlhmp/engine";
import type { SequenceRecord } from "@camlhmp/seq";
import type { KmerMarks } from "./kmer_marks.ts";

/** A hit without the fields that follow from its records or from other hits. */
export type RawHit = Omit<Hit, "qseqid" | "sseqid" | "pident" | "qcovs" | "qlen" | "slen">;

/** What one search needs to know of its sample. */
export interface Sample {
  readonly contigs: readonly SequenceRecord[];
  /** The number of bases in all contigs. */
  readonly size: number;
  /** Hits below this percent identity are dropped before they can hide hits inside them. */
  readonly minIdentity: number;
  readonly signal?: AbortSignal;
}

/** A stretch of a contig. Offsets count from 0, and exclude `to`. */
export interface Region {
  readonly contig: number;
  readonly from: number;
  readonly to: number;
}

/** Targets that resemble each other, and the regions where any of them may have a hit. */
export interface Family {
  readonly members: readonly number[];
  readonly regions: readonly Region[];
}

/** One kind of search. Targets are given by their places in the list that it was made for. */
export interface Aligner {
  /** A table of k-mers in the targets' alphabet, for anyone to reset and use. */
  readonly marks: KmerMarks;
  /** The hits of all targets in the whole sample. */
  searchAll(sample: Sample): RawHit[];
  /** The hits of some targets in some regions. */
  search(members: readonly number[], regions: readonly Region[], sample: Sample): RawHit[];
  /** Splits the targets into families within their `groups`, and finds each family's regions. */
  locate(groups: readonly string[], sample: Sample, minIdentity: number): Family[];
  /** A region's letters in every way that a target can match them: strands, or frames. */
  readingsOf(bases: Uint8Array): Uint8Array[];
}

/** Each contig whole. */
export function wholeContigs({ contigs }: Sample): Region[] {
  return contigs.map(({ residues }, contig) => ({ contig, from: 0, to: residues.length }));
}

/** The bases of a region. */
export function basesOf({ contig, from, to }: Region, { contigs }: Sample): Uint8Array {
  return contigs[contig]!.residues.subarray(from, to);
}

/** Regions clipped to their contigs, in order, with those that touch joined. */
export function mergeRegions(regions: readonly Region[], { contigs }: Sample): Region[] {
  const merged: { contig: number; from: number; to: number }[] = [];
  for (const region of regions.toSorted((a, b) => a.contig - b.contig || a.from - b.from)) {
    const { contig, from } = region;
    const to = Math.min(region.to, contigs[contig]!.residues.length);
    const last = merged.at(-1);
    if (last?.contig === contig && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ contig, from: Math.max(0, from), to });
  }
  return merged;
}
