import { keepsShortHit, SHORT_TARGET_SEARCH } from "@camlhmp/engine";
import { reverseComplement } from "@camlhmp/seq";
import { basesOf, type RawHit, type Region, type Sample } from "../aligner.ts";
import { dropSharedEnds, extendEach } from "../extend_each.ts";
import type { Extent } from "../extent.ts";
import { bitScoreOf, evalueOf, leastThat } from "../statistics.ts";
import { DNA_STATISTICS, searchSpace } from "./dna_statistics.ts";
import type { Kernel } from "./kernel.ts";
import { partBeyond } from "./path.ts";
import { type Hsp, type Pairing, rescore } from "./rescore.ts";
import { tidyGaps } from "./tidy_gaps.ts";

const MAX_EVALUE = 10;
/** Megablast's 100 bits, as a score. */
const FINAL_X_DROP = 54;
const MIN_DIAGONAL_SEPARATION = 6;
/** A seed or draft of this score, 27 bits, always goes on. */
const GAP_TRIGGER = 13;
/** A weaker seed needs a point for so many bases of its target, or its hit could hardly be kept. */
const BASES_PER_POINT = 7;

/** One strand of a target. */
interface Strand {
  readonly target: number;
  readonly isMinus: boolean;
  readonly isShort: boolean;
  readonly bases: Uint8Array;
}

/** `keepsShortHit`, with the E-value as BLAST would print it. */
function keepsShort(evalue: number, span: number, qlen: number): boolean {
  const printed = Number(evalue.toFixed(3));
  return keepsShortHit({ nident: 1, length: 1, qstart: 1, qend: span, qlen, evalue: printed });
}

/** A search for some DNA targets. It lasts until its kernel is given to another. */
export class DnaSearch {
  readonly #strands: readonly Strand[];

  constructor(
    { targets, short }: { targets: readonly Uint8Array[]; short: ReadonlySet<number> },
    members: readonly number[],
    readonly kernel: Kernel,
  ) {
    this.#strands = members.flatMap((target) => {
      const bases = targets[target]!;
      const isShort = short.has(target);
      return [
        { target, isMinus: false, isShort, bases },
        { target, isMinus: true, isShort, bases: reverseComplement(bases) },
      ];
    });
    kernel.load(this.#strands.filter(({ isMinus }) => !isMinus));
  }

  /** The hits in some regions of a sample. */
  run(regions: readonly Region[], sample: Sample): RawHit[] {
    const cutoffs = this.#strands.map((_, id) => this.#setCutoffs(id, sample));
    const hits: RawHit[] = [];
    for (const region of regions) {
      sample.signal?.throwIfAborted();
      const subject = basesOf(region, sample);
      for (const [id, seeds] of this.kernel.findSeeds(subject)) {
        const [strand, { space, minScore }] = [this.#strands[id]!, cutoffs[id]!];
        for (const hsp of this.#align(id, subject, seeds, minScore, sample.minIdentity)) {
          const hit = hitOf(hsp, strand, region, space);
          const span = hsp.queryTo - hsp.queryFrom;
          if (!strand.isShort || keepsShort(hit.evalue, span, strand.bases.length)) hits.push(hit);
        }
      }
    }
    return hits;
  }

  #setCutoffs(id: number, sample: Sample): { space: number; minScore: number } {
    const { isShort, bases: { length } } = this.#strands[id]!;
    const space = searchSpace(length, sample);
    const evalueAt = (score: number): number => evalueOf(DNA_STATISTICS, score, space);
    const maxEvalue = isShort ? SHORT_TARGET_SEARCH.maxEvalue : MAX_EVALUE;
    const minScore = leastThat((score) => evalueAt(score) <= maxEvalue);
    if (!isShort) this.kernel.setCutoffs(id, 0, 0, 0);
    else {
      this.kernel.setCutoffs(
        id,
        Math.min(GAP_TRIGGER, Math.max(minScore, Math.floor(length / BASES_PER_POINT))),
        Math.min(GAP_TRIGGER, leastThat((score) => keepsShort(evalueAt(score), 1, length))),
        leastThat((span) => keepsShort(Infinity, span, length)),
      );
    }
    return { space, minScore };
  }

  /** Turns a strand's seeds into alignments: drafts first, then the final ones, as megablast does. */
  #align(id: number, subject: Uint8Array, seeds: Extent[], minScore: number, minIdentity: number) {
    const { kernel } = this;
    const pairing: Pairing = {
      query: this.#strands[id]!.bases,
      subject,
      countMatches: (q, s, direction) => kernel.countMatches(id, q, s, direction),
    };
    const drafts = extendEach(seeds, ({ queryFrom, queryTo, subjectFrom }) => {
      const half = queryTo - queryFrom >> 1;
      const draft = kernel.align(id, queryFrom + half, subjectFrom + half, kernel.draftXDrop);
      return draft.score >= minScore ? draft : undefined;
    }, MIN_DIAGONAL_SEPARATION);
    const paths = extendEach(
      dropSharedEnds(drafts),
      ({ queryAt, subjectAt }) =>
        tidyGaps(kernel.align(id, queryAt, subjectAt, FINAL_X_DROP), pairing),
      MIN_DIAGONAL_SEPARATION,
    );
    const passing = dropSharedEnds(paths, partBeyond).map((path) => rescore(path, pairing))
      .filter(({ score, nident, length }) =>
        score >= minScore && 100 * nident / length >= minIdentity
      );
    return extendEach(dropSharedEnds(passing), (hsp) => hsp, MIN_DIAGONAL_SEPARATION);
  }
}

function hitOf(
  hsp: Hsp,
  { target, isMinus, bases }: Strand,
  region: Region,
  space: number,
): RawHit {
  const { queryFrom, queryTo, subjectFrom, subjectTo, score, length, nident, mismatch, gapopen } =
    hsp;
  return {
    queryIndex: target,
    subjectIndex: region.contig,
    length,
    nident,
    mismatch,
    gapopen,
    qstart: isMinus ? bases.length - queryTo + 1 : queryFrom + 1,
    qend: isMinus ? bases.length - queryFrom : queryTo,
    sstart: region.from + (isMinus ? subjectTo : subjectFrom + 1),
    send: region.from + (isMinus ? subjectFrom + 1 : subjectTo),
    evalue: evalueOf(DNA_STATISTICS, score, space),
    bitscore: bitScoreOf(DNA_STATISTICS, score),
  };
}
