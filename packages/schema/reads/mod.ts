import type { Metadata } from "../schema_format.ts";

/** A stretch of one type's locus. Positions count from 1 and include both ends. */
export interface SiteRange {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

/** A place that tells near-identical types apart, as it lies in each one's locus. */
export interface DifferenceSite {
  readonly ranges: readonly SiteRange[];
  readonly note: string;
}

/** Types that are reported together. */
export interface TypeGroup {
  readonly name: string;
  readonly types: readonly string[];
}

/** A schema of the reads mode. Its paths are relative to the YAML file. */
export interface ReadsSchema {
  readonly kind: "reads";
  readonly metadata: Metadata;
  readonly engine: {
    /** The length of the bins along a locus. */
    readonly binSize: number;
    /** The least percentage of the sample that is reported. */
    readonly minAbundance: number;
    /** The least percentage of a type's distinguishing sequence that must have reads. */
    readonly minCoverage: number;
  };
  /** Each type, and the file of its reference locus. */
  readonly types: readonly { readonly name: string; readonly locus: string }[];
  /** The files of genomes whose own locus is masked. */
  readonly decoys: readonly string[];
  readonly sites: readonly DifferenceSite[];
  readonly groups: readonly TypeGroup[];
}
