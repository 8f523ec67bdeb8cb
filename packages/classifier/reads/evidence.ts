/** The length of a word (a k-mer). */
export const WORD_LENGTH = 21;

/** Stands for a word that is of no use: it has an `N`, repeats in a locus, or is like a decoy. */
export const NO_WORD = -1;

/** One stretch of a difference site, and its spellings. Types are places in the schema's list. */
export interface Marker {
  /** The site's place in the schema's list. */
  readonly site: number;
  /** All the types that sites link to this one's. A member may have none of the alleles. */
  readonly family: readonly number[];
  /** Each spelling, with every type that has it, whether of the family or not. */
  readonly alleles: readonly { readonly bases: string; readonly types: readonly number[] }[];
}

/** A schema's references, as the classifier needs them. */
export interface ReadsReferences {
  /** For each type, the number of the word that starts at each base of its locus, or `NO_WORD`. */
  readonly loci: readonly Int32Array[];
  /** For each word, how many unlike loci have it. */
  readonly sharers: Uint16Array;
  readonly markers: readonly Marker[];
  /** The length of a typical decoy; 0 when there is none. */
  readonly genomeLength: number;
}

/** What became of a sample's pairs, or single reads. The last four add up to the first. */
export interface PairCounts {
  readonly total: number;
  readonly unmapped: number;
  /** On a decoy. */
  readonly genome: number;
  /** On two loci, or on one with many differences. */
  readonly other: number;
  readonly locus: number;
}

/** What a sample's reads show. */
export interface ReadsEvidence {
  readonly pairs: PairCounts;
  /** The bases in all the reads. */
  readonly bases: number;
  /** For each word, how many pairs have it in a read that aligned to a locus. */
  readonly wordCounts: Uint32Array;
  /** The bases of those reads for each word of good quality. It turns word depth into read depth. */
  readonly basesPerWord: number;
  /** For each marker, how many pairs have each of its alleles. */
  readonly alleleCounts: readonly (readonly number[])[];
}
