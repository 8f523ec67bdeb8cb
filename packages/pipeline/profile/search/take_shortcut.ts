import { trainGeneModel } from "@camlhmp/engine/prodigal";
import type { ProfileSchema } from "@camlhmp/schema";
import type { SequenceRecord } from "@camlhmp/seq";
import { callGenesWithin } from "../genes/call_genes_within.ts";
import { contigsOf } from "../genes/sample_genes.ts";
import { trainingSample } from "../genes/training_sample.ts";
import { findAnchorFrames } from "./find_anchor_frames.ts";
import type { ProfileSearcher, SearchRun } from "./profile_searcher.ts";
import { type GeneSource, type Search, searchFlank } from "./search_flank.ts";

/** How far above its cut-off each of the type's genes must score. */
const GENE_MARGIN = 1.1;
/** How far above every other type it must score. Close types share genes, and so gain alike. */
const TYPE_MARGIN = 1.02;

/** Whether a call would stand if some genes were to start a little earlier or later. */
function isClearCut({ types, targets }: ProfileSchema, { verdict, hits }: Search): boolean {
  const [best] = verdict.types;
  if (!best?.complete || !(verdict.status === "typed" || verdict.fragmented)) return false;
  const own = verdict.targets.filter(({ name }) => best.targets.includes(name));
  const scored = new Set(targets.filter(({ scored }) => scored).map(({ name }) => name));
  const hitsOf = Map.groupBy(hits.filter(({ target }) => scored.has(target)), (hit) => hit.target);
  // A rival is credited with its hits below the cut-off too.
  const topScore = (name: string): number =>
    Math.max(0, ...(hitsOf.get(name) ?? []).map(({ score }) => score));
  const rivals = types.filter(({ name }) => name !== best.name)
    .map((type) => type.targets.reduce((sum, name) => sum + topScore(name), 0));
  return own.every(({ score, cutoff }) => score > GENE_MARGIN * cutoff) &&
    rivals.every((score) => best.score > TYPE_MARGIN * score);
}

/**
 * Types a genome without calling all its genes:
 *
 * 1. The anchor is found in the six-frame translation.
 * 2. Prodigal is trained on a sample of the genome, and calls genes only round the anchor.
 * 3. Only the profiles of types that have a seed there are run.
 *
 * Such a model starts a few genes elsewhere than one of the whole genome would. So this answers
 * only when there is no anchor, or a type wins by a margin, and is otherwise `undefined`.
 */
export async function takeShortcut(
  searcher: ProfileSearcher,
  records: readonly SequenceRecord[],
  run: SearchRun,
): Promise<Search | undefined> {
  const { schema } = searcher;
  const { signal } = run;
  const train = () => trainGeneModel(trainingSample(records), { signal });
  let model = run.threads > 1 ? train() : undefined;
  const finding = findAnchorFrames(searcher, records, run);
  await Promise.allSettled([model, finding]); // A failure of one must not leave the other running.
  const frames = (await finding).map(({ gene }) => gene);

  const within: GeneSource["within"] = async (stretches) =>
    callGenesWithin(records, stretches, {
      model: await (model ??= train()),
      longest: schema.maxProteinLength,
      signal,
    });
  const anchorCandidates = frames.length > 0 ? await within(frames) : [];
  const source = { contigs: contigsOf(records), anchorCandidates, within };
  const search = await searchFlank(searcher, source, { ...run, bySeeds: true });
  return frames.length === 0 || isClearCut(schema, search) ? search : undefined;
}
