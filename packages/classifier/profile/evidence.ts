/** Where a gene lies. Positions count from 1 and include both ends; `start <= end`. */
export interface Place {
  readonly contig: string;
  /** Tells apart contigs of one name. */
  readonly contigIndex: number;
  readonly contigLength: number;
  readonly start: number;
  readonly end: number;
  readonly strand: "+" | "-";
  /** Whether the gene is cut short on its left, and on its right. */
  readonly openStart: boolean;
  readonly openEnd: boolean;
}

/** A gene of a sample. It has an id, a place or both. */
export interface Gene {
  /** Its name in the input, when the input had proteins. */
  readonly id?: string;
  readonly place?: Place;
}

/** A significant match of a target's profile to a gene's protein. */
export interface ProfileHit<Found extends Gene = Gene> {
  readonly target: string;
  readonly gene: Found;
  /** Of the whole protein, in bits. */
  readonly score: number;
  /** The positions of the profile that the match spans. */
  readonly profileStart: number;
  readonly profileEnd: number;
  /** The gene lies past the end of the anchor's contig, so it may belong elsewhere. */
  readonly beyond?: boolean;
}

/** What the search of one sample found. */
export interface ProfileEvidence {
  /** The genes that were searched. */
  readonly genes: readonly Gene[];
  readonly hits: readonly ProfileHit[];
  /** The anchor's hits in the whole sample, best first. Absent when all genes were searched. */
  readonly anchors?: readonly ProfileHit[];
  /** How many contigs the sample has; 1 by default. */
  readonly contigs?: number;
}

/** A gene's place as `contig:start-end`, or else its id. */
export function whereIs({ id = "", place }: Gene): string {
  return place ? `${place.contig}:${place.start}-${place.end}` : id;
}

/** Whether a gene runs off an end of its contig. */
export function isCut({ place }: Gene): boolean {
  return place !== undefined && (place.openStart || place.openEnd);
}

/** Whether two genes are one, though their starts may have been called differently. */
export function isSameGene(a: Gene, b: Gene): boolean {
  const [p, q] = [a.place, b.place];
  if (!p || !q) return a.id === b.id;
  return p.contigIndex === q.contigIndex && p.strand === q.strand &&
    (p.strand === "+" ? p.end === q.end : p.start === q.start);
}

/** Scores have one decimal, and so do their sums. */
export function sumOf(scores: readonly number[]): number {
  return Math.round(10 * scores.reduce((sum, score) => sum + score, 0)) / 10;
}
