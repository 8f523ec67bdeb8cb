import type { SequenceRecord } from "@camlhmp/seq";
import { type OpenFrame, openFrames } from "../genes/open_frames.ts";
import type { Hit, ProfileSearcher, SearchRun } from "./profile_searcher.ts";
import { PROTEINS_PER_GENOME, WEAK_ANCHOR_SHARE } from "./search_flank.ts";

/** Over a whole match, not even a profile's own consensus scores this much. */
const MAX_BITS_PER_RESIDUE = 4;
/** Prodigal's shortest gene, which is one at a contig's end. */
const MIN_GENE_RESIDUES = 19;
/** A frame can score a little less than the gene in it, since it is longer. */
const LENIENCE = 0.9;

/**
 * Runs the anchor's profile on the six-frame translation, so it finds every anchor that any gene
 * calls could give. Short frames are many, and are searched only if no long one passes the cut-off.
 */
export async function findAnchorFrames(
  searcher: ProfileSearcher,
  records: readonly SequenceRecord[],
  run: SearchRun,
): Promise<Hit<OpenFrame>[]> {
  const { anchor, targets, maxProteinLength: longest } = searcher.schema;
  const { name, cutoff } = targets.find(({ name }) => name === anchor!.target)!;
  const leastScore = LENIENCE * WEAK_ANCHOR_SHARE * cutoff;
  const search = async (bits: number, under: number): Promise<Hit<OpenFrame>[]> => {
    const shortest = Math.max(MIN_GENE_RESIDUES, bits / MAX_BITS_PER_RESIDUE);
    const frames = openFrames(records, { shortest, longest }).filter((f) =>
      f.protein.length < under
    );
    const options = { ...run, databaseSize: PROTEINS_PER_GENOME, maxEvalue: 0.1 };
    const hits = await searcher.search(new Set([name]), frames, options);
    return hits.filter(({ score }) => score >= leastScore);
  };
  const onLong = await search(cutoff, Infinity);
  if (onLong.some(({ score }) => score > cutoff)) return onLong;
  return [...onLong, ...await search(leastScore, cutoff / MAX_BITS_PER_RESIDUE)];
}
