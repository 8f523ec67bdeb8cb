import type { Verdict } from "../verdict.ts";
import type { PairCounts } from "./evidence.ts";

/** The depth along one reference locus. */
export interface DepthTrack {
  /** The type whose locus this is. */
  readonly reference: string;
  readonly length: number;
  /** For each bin; `null` where nothing can be measured, as in a repeat. */
  readonly depths: readonly (number | null)[];
  /** The places of the bins that mostly belong to another locus of the sample too. */
  readonly sharedBins: readonly number[];
}

/** A type in the sample. */
export interface Abundance {
  /** A type, a group, or the types that the reads cannot tell apart, joined by `/`. */
  readonly type: string;
  /** Its percentage of all the typed loci in the sample. */
  readonly percent: number;
  /** The 95% interval of `percent`. */
  readonly interval: readonly [low: number, high: number];
  /** Its depth in reads; for an assembly, in copies. */
  readonly depth: number;
  /** The percentage of its distinguishing sequence that has reads. */
  readonly coverage: number;
}

/** What was read at one stretch of a difference site. */
export interface SiteReading {
  /** The site's number in the schema, from 1. */
  readonly site: number;
  readonly note: string;
  /** Each spelling, the types that have it, and how many pairs (or copies) do. */
  readonly alleles: readonly { bases: string; types: readonly string[]; count: number }[];
}

/** The verdict of the reads mode. */
export interface ReadsVerdict extends Verdict {
  readonly mode: "reads";
  /** Absent for an assembly. */
  readonly pairs?: PairCounts;
  /** The depth of the rest of the genome; absent for an assembly, or without decoys. */
  readonly genomeDepth?: number;
  /** The most abundant first. */
  readonly abundances: readonly Abundance[];
  readonly binSize: number;
  /** For each locus that was found, or for the closest one. */
  readonly tracks: readonly DepthTrack[];
  /** The sites of the types that were found. */
  readonly sites: readonly SiteReading[];
}
