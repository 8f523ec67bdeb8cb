import { keepsShortHit, SHORT_TARGET_SEARCH } from "@camlhmp/engine";
import { basesOf, type RawHit, type Region, type Sample } from "../aligner.ts";
import { type Alignment, countColumns, type Extent } from "../alignment.ts";
import { bitScoreOf, evalueOf, leastScore } from "../statistics.ts";
import { alignStrand } from "./align_strand.ts";
import { DNA_STATISTICS, searchSpace } from "./dna_statistics.ts";
import { findSeeds, type WordScanner } from "./find_seeds.ts";
import { longWordScanner } from "./long_words.ts";
import { shortWordScanner } from "./short_words.ts";
import { type Strand, strandsOf } from "./strand.ts";

const MAX_EVALUE = 10;
/** A seed of this score, 27 bits, is always extended with gaps. */
const GAP_TRIGGER = 13;
/** Otherwise it needs a point for so many bases of its target, or its hit could not be kept. */
const BASES_PER_POINT = 7;

/** Nearly all weak drafts are chance matches of short targets, which would be refused later. */
function isPromising({ score, queryFrom, queryTo }: Extent, qlen: number): boolean {
  const hit = { nident: 1, length: 1, qstart: queryFrom + 1, qend: queryTo, qlen, evalue: 1 };
  return score >= GAP_TRIGGER || keepsShortHit(hit);
}

/** A search for DNA targets that are all short, or all long. */
export class DnaSearch {
  readonly #strands: readonly Strand[];
  readonly #scan: WordScanner;

  constructor(targets: readonly Uint8Array[], members: readonly number[], readonly short: boolean) {
    this.#strands = members.flatMap((target) => strandsOf(targets[target]!, target, !short));
    this.#scan = (short ? shortWordScanner : longWordScanner)(this.#strands);
  }

  /** The hits in some regions of a sample. */
  run(regions: readonly Region[], sample: Sample): RawHit[] {
    const strands = this.#strands;
    const maxEvalue = this.short ? SHORT_TARGET_SEARCH.maxEvalue : MAX_EVALUE;
    const spaces = strands.map(({ bases }) => searchSpace(bases.length, sample));
    const minScores = spaces.map((space) =>
      leastScore((score) => evalueOf(DNA_STATISTICS, score, space), maxEvalue)
    );
    const seedScores = strands.map(({ bases }, at) =>
      Math.min(GAP_TRIGGER, Math.max(minScores[at]!, Math.floor(bases.length / BASES_PER_POINT)))
    );
    return regions.flatMap((region) => {
      sample.signal?.throwIfAborted();
      const subject = basesOf(region, sample);
      return [...findSeeds(strands, this.#scan, subject, seedScores)].flatMap(([at, { seeds }]) => {
        const strand = strands[at]!;
        const qlen = strand.bases.length;
        return alignStrand(strand, subject, seeds, {
          minScore: minScores[at]!,
          minIdentity: sample.minIdentity,
          isPromising: (draft) => isPromising(draft, qlen),
        }).map((alignment) => hitOf(alignment, strand, subject, region, spaces[at]!))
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
