import type { Verdict } from "../verdict.ts";
import type { Interval } from "./evidence.ts";

/** `truncated` is an ORF with part of a gene; `no_orf` is a match where no ORF was called. */
export type GeneState = "complete" | "truncated" | "no_orf";

/** What is remarkable about a locus. It always has one of the first two. */
export type LocusAttribute =
  | "full_gene_complement"
  | "missing_genes"
  | "truncated_genes"
  | "matches_without_orfs"
  | "fragmented_locus"
  | "duplicated";

/** An interval and its strand. */
export interface StrandedInterval extends Interval {
  readonly strand: "+" | "-";
}

/** A match with a reference. Identity and coverage are percentages. */
export interface LocusFeature extends StrandedInterval {
  readonly name: string;
  readonly identity: number;
  readonly coverage: number;
}

/** A gene, at the place of its ORF if it has one to itself, and else of its alignment. */
export interface LocusGene extends LocusFeature {
  readonly state: GeneState;
  /** The place of its region among the regions. */
  readonly region: number;
}

/** What one contig holds of the locus. Each list is in order of position. */
export interface LocusContig {
  readonly id: string;
  /** Its place in the sample. Unlike its id, this is unique. */
  readonly index: number;
  readonly length: number;
  /** Runs of genes whose neighbourhoods touch. */
  readonly blocks: readonly Interval[];
  /** Whether the last block runs on into the first, were the contig a circle. */
  readonly wraps: boolean;
  readonly genes: readonly LocusGene[];
  readonly insertions: readonly LocusFeature[];
  /** The other ORFs in and beside the blocks. */
  readonly otherOrfs: readonly StrandedInterval[];
}

/** How much of a region was found. */
export interface RegionTally {
  readonly name: string;
  readonly colour: string;
  /** The genes of every locus, and those of the called types. */
  readonly expected: readonly string[];
  /** Those that were not found in any state. */
  readonly missing: readonly string[];
}

/** The type and structure of a locus. */
export interface LocusVerdict extends Verdict {
  readonly mode: "locus";
  /** Each type whose genes were found, in the schema's order. */
  readonly types: readonly string[];
  /** Empty without a locus. */
  readonly attributes: readonly LocusAttribute[];
  readonly regions: readonly RegionTally[];
  readonly insertionSequences: readonly { readonly name: string; readonly count: number }[];
  /** Those with genes and then those with only insertion sequences, each in order of id. */
  readonly contigs: readonly LocusContig[];
}
