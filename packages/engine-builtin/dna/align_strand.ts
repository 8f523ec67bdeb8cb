import { type Alignment, countColumns, type Extent, PAIR, QUERY_ONLY } from "../alignment.ts";
import { dropSharedEnds, extendEach } from "../extend_each.ts";
import { alignGreedily } from "./align_greedily.ts";
import { partBeyond, rescore } from "./polish.ts";
import type { Strand } from "./strand.ts";
import { tidyGaps } from "./tidy_gaps.ts";

/** Megablast's 25 and 100 bits, as scores. */
const [DRAFT_X_DROP, FINAL_X_DROP] = [13, 54];
const MIN_DIAGONAL_SEPARATION = 6;

/** What an alignment must reach. */
export interface Cutoffs {
  readonly minScore: number;
  readonly minIdentity: number;
  /** Whether a draft alignment is worth finishing. */
  readonly isPromising: (draft: Extent) => boolean;
}

/** The offsets of the middle of an alignment's longest run of matches. */
function safestPoint(alignment: Alignment, query: Uint8Array, subject: Uint8Array): number[] {
  const { columns } = alignment;
  let q = alignment.queryFrom, s = alignment.subjectFrom;
  let longest = 0, queryEnd = q, subjectEnd = s;
  for (let column = 0, run = 0; column < columns.length; column++) {
    const kind = columns[column];
    if (kind === PAIR) run = query[q++] === subject[s++] ? run + 1 : 0;
    else {
      run = 0;
      if (kind === QUERY_ONLY) q++;
      else s++;
    }
    if (run > longest) {
      longest = run;
      queryEnd = q;
      subjectEnd = s;
    }
  }
  return [queryEnd - (longest + 1 >> 1), subjectEnd - (longest + 1 >> 1)];
}

/** Turns a strand's seeds into its alignments: drafts first, then the final ones, as megablast does. */
export function alignStrand(
  strand: Strand,
  subject: Uint8Array,
  seeds: Extent[],
  { minScore, minIdentity, isPromising }: Cutoffs,
): Alignment[] {
  const query = strand.clear;
  const drafts = extendEach(seeds, ({ queryFrom, queryTo, subjectFrom }) => {
    const half = queryTo - queryFrom >> 1;
    const draft = alignGreedily(query, subject, queryFrom + half, subjectFrom + half, DRAFT_X_DROP);
    return draft.score >= minScore && isPromising(draft) ? draft : undefined;
  }, MIN_DIAGONAL_SEPARATION);
  const finished = extendEach(dropSharedEnds(drafts), (draft) => {
    const [q, s] = safestPoint(draft, query, subject);
    return tidyGaps(alignGreedily(query, subject, q!, s!, FINAL_X_DROP), query, subject);
  }, MIN_DIAGONAL_SEPARATION);
  const passing = dropSharedEnds(finished, partBeyond)
    .map((alignment) => rescore(alignment, strand, subject))
    .filter((alignment) => {
      if (alignment.score < minScore || minIdentity === 0) return alignment.score >= minScore;
      const { nident, length } = countColumns(alignment, strand.bases, subject);
      return 100 * nident / length >= minIdentity;
    });
  return extendEach(dropSharedEnds(passing), (alignment) => alignment, MIN_DIAGONAL_SEPARATION);
}
