import type { Metadata } from "../schema_format.ts";

/** The modes that a {@link BlastSchema} can run in. */
export const BLAST_MODES = ["targets", "regions", "alleles"] as const;

/** One of {@link BLAST_MODES}. */
export type BlastMode = typeof BLAST_MODES[number];

/** A type, with its aliases expanded in place. Each target is named once. */
export interface TypeRule {
  readonly name: string;
  /** All must be present. */
  readonly targets: readonly string[];
  /** None may be present. */
  readonly excludes: readonly string[];
}

/** A schema whose targets are sequences to align with the sample. */
export interface BlastSchema {
  readonly kind: "blast";
  readonly metadata: Metadata;
  readonly engine: {
    readonly tool: "blastn" | "blastp" | "blastx" | "tblastn" | "tblastx";
    readonly mode?: BlastMode;
    /** The targets' FASTA, relative to the YAML. */
    readonly references?: string;
    /** `params.min_pident`. */
    readonly minIdentity?: number;
    /** `params.min_coverage`. */
    readonly minCoverage?: number;
  };
  readonly targets: readonly string[];
  /** Each alias with all the targets that it stands for, and whether a type uses it. */
  readonly aliases: readonly {
    readonly name: string;
    readonly targets: readonly string[];
    readonly used: boolean;
  }[];
  readonly types: readonly TypeRule[];
}
