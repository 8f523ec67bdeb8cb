import { keepsShortHit, SHORT_TARGET_SEARCH } from "@camlhmp/engine";
import { KmerIndex } from "@camlhmp/engine/sieve";
import { basesOf, type RawHit, type Region, type Sample } from "../aligner.ts";
import { type Alignment, countColumns, type Extent } from "../alignment.ts";
import { bitScoreOf, evalueOf, leastScore } from "../statistics.ts";
import { alignStrand } from "./align_strand.ts";
import { DNA_STATISTICS, searchSpace } from "./dna_statistics.ts";
import { findSeeds, type IndexedStrands } from "./find_seeds.ts";
import { type Strand, strandsOf } from "./strand.ts";

/** Megablast's defaults. */
export const LONG_TARGET_SEARCH = { wordSize: 28, maxEvalue: 10 } as const;
/** The longest k-mer that an index holds. */
export const MAX_K = 16;
/** A seed of this score, 27 bits, is always extended with gaps. */
const GAP_TRIGGER = 13;

/** A search for DNA targets that are all short, or all long. */
export class DnaSearch {
  readonly #indexed: IndexedStrands;
  readonly #maxEvalue: number;

  constructor(targets: readonly Uint8Array[], members: readonly number[], readonly short: boolean) {
    const { wordSize, maxEvalue } = short ? SHORT_TARGET_SEARCH : LONG_TARGET_SEARCH;
    const k = Math.min(wordSize, MAX_K);
    const strands = members.flatMap((target) => strandsOf(targets[target]!, target, !short));
    const index = new KmerIndex(strands.map(({ seedable }) => seedable), k);
    this.#indexed = { strands, index, wordSize, step: wordSize - k + 1 };
    this.#maxEvalue = maxEvalue;
  }

  /** The hits in some regions of a sample. */
  run(regions: readonly Region[], sample: Sample): RawHit[] {
    const { strands } = this.#indexed;
    const spaces = strands.map(({ bases }) => searchSpace(bases.length, sample));
    const minScores = spaces.map((space) =>
      leastScore((score) => evalueOf(DNA_STATISTICS, score, space), this.#maxEvalue)
    );
    const seedScores = minScores.map((score) => Math.min(score, GAP_TRIGGER));
    return regions.flatMap((region) => {
      sample.signal?.throwIfAborted();
      const subject = basesOf(region, sample);
      return [...findSeeds(this.#indexed, subject, seedScores)].flatMap(([at, { seeds }]) => {
        const strand = strands[at]!;
        const qlen = strand.bases.length;
        // Most drafts of a short target are chance matches that `keepsShortHit` would refuse.
        const isPromising = ({ score, queryFrom, queryTo }: Extent): boolean =>
          score >= GAP_TRIGGER || 2 * (queryTo - queryFrom) >= qlen;
        const cutoffs = { minScore: minScores[at]!, minIdentity: sample.minIdentity, isPromising };
        return alignStrand(strand, subject, seeds, cutoffs)
          .map((alignment) => hitOf(alignment, strand, subject, region, spaces[at]!))
          .filter((hit) => !this.short || keepsShortHit({ ...hit, qlen }));
      });
    });
  }
}

function hitOf(
  alignment: Alignment,
  { target, isMinus, bases }: Strand,
  subject: Uint8Array,
  { contig, from }: Region,
  space: number,
): RawHit {
  const { queryFrom, queryTo, subjectFrom, subjectTo, score } = alignment;
  return {
    queryIndex: target,
    subjectIndex: contig,
    ...countColumns(alignment, bases, subject),
    qstart: isMinus ? bases.length - queryTo + 1 : queryFrom + 1,
    qend: isMinus ? bases.length - queryFrom : queryTo,
    sstart: from + (isMinus ? subjectTo : subjectFrom + 1),
    send: from + (isMinus ? subjectFrom + 1 : subjectTo),
    evalue: evalueOf(DNA_STATISTICS, score, space),
    bitscore: bitScoreOf(DNA_STATISTICS, score),
  };
}
