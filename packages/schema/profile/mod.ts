import type { Metadata } from "../schema_format.ts";

/** A gene that is found with a profile HMM. */
export interface ProfileTarget {
  readonly name: string;
  /** Its HMMER3 file, relative to the schema. */
  readonly profile: string;
  /** A hit counts when its score in bits is above this. */
  readonly cutoff: number;
  /** When false, it counts toward completeness but adds nothing to a score. */
  readonly scored: boolean;
}

/** Targets that belong together: a type, or a conserved set. */
export interface GeneSet {
  readonly name: string;
  readonly targets: readonly string[];
  /** The highest summed score that is known. */
  readonly maxScore?: number;
  /** A type's cluster as annotated GenBank, relative to the schema. */
  readonly reference?: string;
}

/** A schema of the profile mode. */
export interface ProfileSchema {
  readonly kind: "profile";
  readonly metadata: Metadata;
  /** Longer proteins are left out. */
  readonly maxProteinLength: number;
  /** Only genes within `flank` bases of this target are searched. Absent, all are. */
  readonly anchor?: { readonly target: string; readonly flank: number };
  readonly targets: readonly ProfileTarget[];
  /** Reported, but never called. */
  readonly conserved: readonly GeneSet[];
  readonly types: readonly GeneSet[];
}
