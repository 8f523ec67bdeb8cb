import type { Span } from "@camlhmp/seq";
import type { SearchOptions } from "./engine.ts";

/**
 * A local alignment (HSP) of a target, the query, with a contig, the subject. Fields have the
 * names of BLAST's columns. Positions count from 1 and include both ends, and a start after its
 * end means the minus strand.
 */
export interface Hit {
  /** The target's place among the targets. Unlike its id, this is unique. */
  readonly queryIndex: number;
  /** The contig's place in the sample. */
  readonly subjectIndex: number;
  readonly qseqid: string;
  readonly sseqid: string;
  /** `100 * nident / length`, to three decimals. */
  readonly pident: number;
  /** The whole percent of the target that all its reported hits on this contig span. */
  readonly qcovs: number;
  readonly qlen: number;
  readonly slen: number;
  /** Columns in the alignment, gaps included. */
  readonly length: number;
  readonly nident: number;
  readonly mismatch: number;
  readonly gapopen: number;
  readonly qstart: number;
  readonly qend: number;
  readonly sstart: number;
  readonly send: number;
  readonly evalue: number;
  readonly bitscore: number;
  /** The two scores as an external tool printed them, so that a table can repeat them exactly. */
  readonly printed?: { readonly evalue: string; readonly bitscore: string };
}

/**
 * Whether BLAST's `-perc_identity` and `-qcov_hsp_perc` would keep a hit. BLAST adds half a point
 * to a coverage under 99, so 94.5% meets 95.
 */
export function passesFilters(
  hit: Pick<Hit, "nident" | "length" | "qstart" | "qend" | "qlen">,
  { minIdentity = 0, minCoverage = 0 }: SearchOptions,
): boolean {
  const coverage = 100 * (Math.abs(hit.qend - hit.qstart) + 1) / hit.qlen;
  return 100 * hit.nident / hit.length >= minIdentity &&
    (coverage < 99 ? coverage + 0.5 : coverage) >= minCoverage;
}

/** Where a hit lies on its contig, with the strand on which it reads as its target does. */
export function subjectSpan(
  { qstart, qend, sstart, send }: Pick<Hit, "qstart" | "qend" | "sstart" | "send">,
): Span {
  const strand = (sstart <= send) === (qstart <= qend) ? "+" : "-";
  return { start: Math.min(sstart, send), end: Math.max(sstart, send), strand };
}
