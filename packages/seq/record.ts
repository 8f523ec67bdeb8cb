import { reverseComplement } from "./reverse_complement.ts";

/** A strand, relative to the record as written. */
export type Strand = "+" | "-";

/**
 * A stretch of a record. Positions count from 1 and include both ends, as in GenBank, GFF3 and
 * BLAST. `start <= end` on either strand.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly strand: Strand;
}

/** An annotation of a GenBank record. */
export interface Feature {
  /** Such as `CDS`. */
  readonly key: string;
  /** As written, such as `complement(<5..90)`; `parseLocation` reads it. */
  readonly location: string;
  /** Names and values in file order. A name may repeat, and a flag's value is empty. */
  readonly qualifiers: readonly (readonly [name: string, value: string])[];
}

/** A contig, gene or protein. */
export interface SequenceRecord {
  /** The header up to its first white space. */
  readonly id: string;
  /** The rest of the header. */
  readonly description?: string;
  /** Upper-case ASCII letters, and `*` for a stop. */
  readonly residues: Uint8Array;
  /** A GenBank record's annotations, when they were asked for. */
  readonly features?: readonly Feature[];
  /** A GenBank record's other names: its locus and accessions. */
  readonly otherIds?: readonly string[];
}

/** Residues as a string. */
export function residuesToText(residues: Uint8Array): string {
  return new TextDecoder().decode(residues);
}

/** A string of letters as residues. */
export function textToResidues(text: string): Uint8Array {
  return new TextEncoder().encode(text.toUpperCase());
}

/** The bases of a span, read along its strand. */
export function sliceSpan(residues: Uint8Array, { start, end, strand }: Span): Uint8Array {
  const forward = residues.subarray(start - 1, end);
  return strand === "+" ? forward : reverseComplement(forward);
}
