import { classifyProfiles } from "@camlhmp/classifier/profile";
import { genesWithin, type SampleGenes } from "../genes/sample_genes.ts";
import type { ProfileSearcher, SearchRun } from "./profile_searcher.ts";
import { type GeneSource, type Search, searchFlank } from "./search_flank.ts";

/** Searches genes that are all known: round the anchor if they have places, or else every one. */
export async function searchGenes(
  searcher: ProfileSearcher,
  { contigs, genes: all }: SampleGenes,
  run: SearchRun,
): Promise<Search> {
  const { schema } = searcher;
  if (schema.anchor && contigs.length > 0) {
    const within: GeneSource["within"] = (stretches) =>
      Promise.resolve(genesWithin(all, stretches));
    return searchFlank(searcher, { contigs, anchorCandidates: all, within }, run);
  }
  const genes = all.filter(({ protein }) => protein.length <= schema.maxProteinLength);
  const hits = await searcher.search(searcher.names, genes, run);
  return {
    verdict: classifyProfiles(schema, { genes, hits, contigs: contigs.length }),
    genes,
    hits,
  };
}
