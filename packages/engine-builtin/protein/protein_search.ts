import { basesOf, type RawHit, type Region, type Sample } from "../aligner.ts";
import { countColumns } from "./alignment.ts";
import { bitScoreOf, leastThat } from "../statistics.ts";
import { type Draft, draftFrame, finishFrame } from "./align_frame.ts";
import { type Frame, framesOf, positionsOf } from "./frames.ts";
import { PROTEIN_STATISTICS, proteinEvalue } from "./protein_statistics.ts";
import { seg } from "./seg.ts";
import { WordIndex } from "./word_index.ts";

const MAX_EVALUE = 10;
/** Adjusted scores may lift a draft over the line. */
const DRAFT_EVALUE = 5 * MAX_EVALUE;
/** A seed of this score, 22 bits, is always extended with gaps. */
const GAP_TRIGGER = 41;
const QUERY_SEG = { window: 12, trigger: 2.2, extension: 2.5 };

/** The drafts of one of a search's members in one frame. */
export interface FrameDrafts {
  /** The target's place among the members. */
  readonly member: number;
  readonly contig: number;
  readonly frame: Frame;
  readonly drafts: Draft[];
}

/** A search for some protein targets in the six frames of a sample. */
export class ProteinSearch {
  readonly #index: WordIndex;

  constructor(readonly targets: readonly Uint8Array[], readonly members: readonly number[]) {
    this.#index = new WordIndex(members.map((target) => seg(targets[target]!, QUERY_SEG)));
  }

  /** The first stage alone, which is enough to tell where the hits are. */
  *draft(regions: readonly Region[], sample: Sample): Generator<FrameDrafts> {
    const { queries } = this.#index;
    const minScores = queries.map(({ length }) =>
      leastThat((score) => proteinEvalue(score, length, sample.size, sample.size) <= DRAFT_EVALUE)
    );
    const seedScores = minScores.map((score) => Math.min(score, GAP_TRIGGER));
    for (const region of regions) {
      for (const frame of framesOf(basesOf(region, sample), region.from)) {
        sample.signal?.throwIfAborted();
        for (const [member, { seeds }] of this.#index.findSeeds(frame.residues, seedScores)) {
          const drafts = draftFrame(queries[member]!, frame.residues, seeds, minScores[member]!);
          if (drafts.length > 0) yield { member, contig: region.contig, frame, drafts };
        }
      }
    }
  }

  /** The hits in some regions of a sample. */
  run(regions: readonly Region[], sample: Sample): RawHit[] {
    return this.draft(regions, sample).flatMap(({ member, contig, frame, drafts }) => {
      const [target, query] = [this.members[member]!, this.#index.queries[member]!];
      const contigLength = sample.contigs[contig]!.residues.length;
      return finishFrame(query, frame.residues, drafts).map((alignment) => ({
        queryIndex: target,
        subjectIndex: contig,
        ...countColumns(alignment, this.targets[target]!, frame.residues),
        qstart: alignment.queryFrom + 1,
        qend: alignment.queryTo,
        ...positionsOf(alignment, frame),
        evalue: proteinEvalue(alignment.score, query.length, contigLength, sample.size),
        bitscore: bitScoreOf(PROTEIN_STATISTICS, Math.round(alignment.score)),
      }));
    }).filter(({ evalue, length }) => evalue <= MAX_EVALUE && length > 0).toArray();
  }
}
