/**
 * The evidence of the targets, regions and alleles modes: a row of BLAST's table, with a target as
 * the query. An engine's `Hit` is one.
 */
export interface Alignment {
  readonly qseqid: string;
  readonly sseqid: string;
  /** Tells apart references that share an id. */
  readonly queryIndex?: number;
  /** Tells apart contigs that share an id. */
  readonly subjectIndex?: number;
  readonly qlen: number;
  readonly slen: number;
  readonly length: number;
  readonly nident: number;
  readonly qstart: number;
  readonly qend: number;
  readonly sstart: number;
  readonly send: number;
  readonly bitscore: number;
}

/** Percentages that a target must reach. */
export interface Thresholds {
  readonly minIdentity: number;
  readonly minCoverage: number;
}

/** An alignment as a verdict keeps it. Positions count from 1, and `start <= end`. */
export interface Piece {
  readonly reference: string;
  readonly targetStart: number;
  readonly targetEnd: number;
  readonly contig: string;
  /** The contig's place in the sample, when the engine gave it. */
  readonly contigIndex?: number;
  readonly start: number;
  readonly end: number;
  readonly strand: "+" | "-";
  readonly identity: number;
}

function identityOf({ nident, length }: Alignment): number {
  return 100 * nident / length;
}

export function targetRange({ qstart, qend }: Alignment): [start: number, end: number] {
  return qstart <= qend ? [qstart, qend] : [qend, qstart];
}

export function coverageOf({ qstart, qend, qlen }: Alignment): number {
  return 100 * (Math.abs(qend - qstart) + 1) / qlen;
}

/** A coverage as BLAST's `-qcov_hsp_perc` judges it: to the nearest whole, but never up to 100. */
export function meetsCoverage(coverage: number, { minCoverage }: Thresholds): boolean {
  return (coverage < 99 ? coverage + 0.5 : coverage) >= minCoverage;
}

export function meetsIdentity(alignment: Alignment, { minIdentity }: Thresholds): boolean {
  return identityOf(alignment) >= minIdentity;
}

export function meetsBoth(alignment: Alignment, thresholds: Thresholds): boolean {
  return meetsIdentity(alignment, thresholds) && meetsCoverage(coverageOf(alignment), thresholds);
}

/** The percent of one reference that its alignments cover between them. */
export function unionCoverage(alignments: readonly Alignment[]): number {
  let [covered, reach] = [0, 0];
  for (const [start, end] of alignments.map(targetRange).sort((a, b) => a[0] - b[0])) {
    covered += Math.max(0, end - Math.max(reach, start - 1));
    reach = Math.max(reach, end);
  }
  return covered && 100 * covered / alignments[0]!.qlen;
}

/** The identity of several alignments, weighted by their lengths. */
export function pooledIdentity(alignments: readonly Alignment[]): number {
  const sum = (key: "nident" | "length"): number => alignments.reduce((n, a) => n + a[key], 0);
  return alignments.length && 100 * sum("nident") / sum("length");
}

/** A target's alignments, apart for each of its references. */
export function byReference(alignments: readonly Alignment[]): Alignment[][] {
  return [...Map.groupBy(alignments, (a) => a.queryIndex ?? `${a.qseqid} ${a.qlen}`).values()];
}

/** The first of the items with the highest score. */
export function bestBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => best === undefined || score(item) > score(best) ? item : best,
    undefined,
  );
}

export function toPiece(alignment: Alignment): Piece {
  const { qseqid, sseqid, subjectIndex, qstart, qend, sstart, send } = alignment;
  const [targetStart, targetEnd] = targetRange(alignment);
  return {
    reference: qseqid,
    targetStart,
    targetEnd,
    contig: sseqid,
    contigIndex: subjectIndex,
    start: Math.min(sstart, send),
    end: Math.max(sstart, send),
    strand: (sstart <= send) === (qstart <= qend) ? "+" : "-",
    identity: Number(identityOf(alignment).toFixed(3)),
  };
}
