import type { Metadata } from "../schema_format.ts";

/** A part of a gene cluster. */
export interface LocusRegion {
  readonly name: string;
  /** As `#rrggbb`. */
  readonly colour: string;
  /** In order. A gene that no type lists is expected in every locus. */
  readonly genes: readonly string[];
}

/** A type, and the genes that define it. Types may share genes. */
export interface LocusType {
  readonly name: string;
  readonly genes: readonly string[];
}

/** Identities and coverages are percentages; lengths and distances are bases. */
export interface LocusThresholds {
  /** Of a complete gene. */
  readonly minIdentity: number;
  /** Of a complete gene: its alignment's length, against its reference's. */
  readonly minCoverage: number;
  /** Of a fragment, anywhere, of a gene that has fewer copies than the others of its region. */
  readonly fragmentMinIdentity: number;
  readonly fragmentMinLength: number;
  /** Of any other match near the locus. */
  readonly minBitscore: number;
  readonly insertionMinIdentity: number;
  readonly insertionMinLength: number;
  /** How far from a gene is near the locus. */
  readonly neighbourhood: number;
  /** How far from a contig's end is at that end. */
  readonly contigEnd: number;
}

/** A schema of the locus mode. */
export interface LocusSchema {
  readonly kind: "locus";
  readonly metadata: Metadata;
  /** The files that it draws on, relative to the YAML file. */
  readonly engine: { readonly references: string; readonly trainingFile?: string };
  readonly thresholds: LocusThresholds;
  readonly regions: readonly LocusRegion[];
  readonly types: readonly LocusType[];
  readonly insertionSequences: readonly string[];
  /** The type of a sample without the locus. */
  readonly notFound: string;
}
