import { classifyProfiles, type Place, type ProfileVerdict } from "@camlhmp/classifier/profile";
import { type Contig, genesWithin, type SampleGene, type Stretch } from "../genes/sample_genes.ts";
import type { Hit, ProfileSearcher, SearchRun } from "./profile_searcher.ts";

/** A verdict, with the genes that were searched for it and their hits. */
export interface Search {
  readonly verdict: ProfileVerdict;
  readonly genes: readonly SampleGene[];
  readonly hits: readonly Hit[];
}

/** A sample's genes, which may be called only when they are asked for. */
export interface GeneSource {
  readonly contigs: readonly Contig[];
  /** Genes among which every copy of the anchor is. */
  readonly anchorCandidates: readonly SampleGene[];
  within(stretches: readonly Stretch[]): Promise<SampleGene[]>;
}

/** The anchor's E-values are for a typical genome, however many proteins are searched for it. */
export const PROTEINS_PER_GENOME = 5000;
/** A cut or diverged anchor still shows where to look, down to this share of its cut-off. */
export const WEAK_ANCHOR_SHARE = 0.25;

/** Where the flank may go on: at both ends of each contig, as far as it overruns the anchor's. */
function overrun(flank: Stretch, { contigLength }: Place, contigs: readonly Contig[]): Stretch[] {
  const reach = Math.max(1 - flank.start, flank.end - contigLength);
  return reach <= 0 ? [] : contigs.flatMap(({ length }, contigIndex) => [
    { contigIndex, start: 1, end: reach },
    { contigIndex, start: length - reach + 1, end: length },
  ]);
}

/** The targets that the best type and the conserved sets still lack. */
function missingTargets({ targets }: ProfileVerdict): string[] {
  return targets.filter(({ state }) => state !== "found").map(({ name }) => name);
}

/** Whether the cluster is whole, and ends well before its contig does. */
function isClosed({ types: [best], conserved, cluster }: ProfileVerdict): boolean {
  return best !== undefined && best.complete && conserved.every((s) => s.complete || !s.found) &&
    !cluster.some(({ reachesContigEnd }) => reachesContigEnd);
}

/**
 * The ends of a draft's contigs hold half its genes, too many to search with every profile. Seeds
 * pick the likely ones; then all are searched for whatever is still missing.
 */
async function searchBeyond(
  searcher: ProfileSearcher,
  near: Search,
  far: readonly SampleGene[],
  conclude: (genes: readonly SampleGene[], hits: readonly Hit[]) => Search,
  run: SearchRun,
): Promise<Search> {
  const search = async (names: Set<string>, genes: readonly SampleGene[]): Promise<Hit[]> =>
    (await searcher.search(names, genes, { ...run, databaseSize: near.genes.length }))
      .map((hit) => ({ ...hit, beyond: true }));
  const genes = [...near.genes, ...far];
  const seeded = searcher.seed(far);
  const first = await search(seeded.names, seeded.genes);
  const { verdict } = conclude(genes, [...near.hits, ...first]);
  const wanted = new Set([...missingTargets(verdict), ...searcher.unseedable]);
  const second = await search(wanted, far);
  return conclude(genes, [...near.hits, ...first.filter((h) => !wanted.has(h.target)), ...second]);
}

/**
 * Finds the anchor and searches its flank. If the flank runs off the contig and the cluster may
 * too, it also searches the ends of the contigs. With `bySeeds`, unlikely profiles are not run.
 */
export async function searchFlank(
  searcher: ProfileSearcher,
  source: GeneSource,
  { bySeeds = false, ...run }: SearchRun & { bySeeds?: boolean },
): Promise<Search> {
  const { schema } = searcher;
  const { target, flank: bases } = schema.anchor!;
  const { cutoff } = schema.targets.find(({ name }) => name === target)!;
  const fitting = (genes: readonly SampleGene[]): SampleGene[] =>
    genes.filter(({ protein }) => protein.length <= schema.maxProteinLength);

  const options = { ...run, databaseSize: PROTEINS_PER_GENOME };
  const anchors =
    (await searcher.search(new Set([target]), fitting(source.anchorCandidates), options))
      .filter(({ score }) => score >= WEAK_ANCHOR_SHARE * cutoff);
  const conclude = (genes: readonly SampleGene[], hits: readonly Hit[]): Search => {
    const evidence = { genes, hits, anchors, contigs: source.contigs.length };
    return { verdict: classifyProfiles(schema, evidence), genes, hits };
  };
  const anchor = anchors[0]?.gene.place;
  if (!anchor) return conclude([], []);

  const { contigIndex, start, end } = anchor;
  const flank = { contigIndex, start: start - bases, end: end + bases };
  const genes = fitting(await source.within([flank]));
  const names = bySeeds
    ? searcher.seed(genes).names.union(new Set(searcher.unseedable))
    : searcher.names;
  const near = conclude(genes, await searcher.search(names, genes, run));

  const ends = overrun(flank, anchor, source.contigs);
  if (ends.length === 0 || isClosed(near.verdict)) return near;
  const atEnds = fitting(await source.within(ends));
  const far = new Set(atEnds).difference(new Set(genesWithin(atEnds, [flank])));
  return searchBeyond(searcher, near, [...far], conclude, run);
}
