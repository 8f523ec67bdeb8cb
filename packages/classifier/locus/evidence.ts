/** Positions count from 1 and include both ends. `start <= end` on either strand. */
export interface Interval {
  readonly start: number;
  readonly end: number;
}

/** An interval of one of the sample's contigs. */
export interface Place extends Interval {
  readonly contigIndex: number;
}

/** An alignment with a reference, at its place on a contig. */
export interface LocusHit extends Place {
  /** The gene or insertion sequence. */
  readonly name: string;
  /** On which it reads as its reference does. */
  readonly strand: "+" | "-";
  /** Columns, gaps included. */
  readonly length: number;
  readonly matches: number;
  readonly referenceLength: number;
  readonly bitscore: number;
}

/** An open reading frame that a gene caller chose, and its alignments with the genes. */
export interface Orf extends Place {
  readonly strand: "+" | "-";
  readonly hits: readonly LocusHit[];
}

/** What a search of one sample found. */
export interface LocusEvidence {
  readonly contigs: readonly { readonly id: string; readonly length: number }[];
  readonly orfs: readonly Orf[];
  /** Alignments of the contigs themselves, with insertion sequences and with genes. */
  readonly contigHits: readonly LocusHit[];
}
