import {
  type Engine,
  findShortTargets,
  type Hit,
  keepsShortHit,
  passesFilters,
  type SearchOptions,
  type SearchTool,
  SHORT_TARGET_SEARCH,
} from "@camlhmp/engine";
import { toolVersion } from "@camlhmp/engine/process";
import type { SequenceRecord } from "@camlhmp/seq";
import { blastTool, runBlast } from "./run_blast.ts";

const SHORT_TARGET_ARGS = [
  ...["-word_size", String(SHORT_TARGET_SEARCH.wordSize)],
  ...["-evalue", String(SHORT_TARGET_SEARCH.maxEvalue)],
  ...["-dust", "no"],
];

function filterArgs(tool: SearchTool, { minIdentity, minCoverage }: SearchOptions): string[] {
  return [
    ...(minIdentity && tool === "blastn" ? ["-perc_identity", String(minIdentity)] : []),
    ...(minCoverage ? ["-qcov_hsp_perc", String(minCoverage)] : []),
  ];
}

async function search(
  targets: readonly SequenceRecord[],
  tool: SearchTool,
  sample: readonly SequenceRecord[],
  options: SearchOptions,
): Promise<Hit[]> {
  const shortOnes = tool === "blastn" ? findShortTargets(targets) : new Set<number>();
  const hits: Hit[] = [];
  for (const short of [false, true]) {
    const indexes = [...targets.keys()]
      .filter((index) => short === shortOnes.has(index));
    const args = [...filterArgs(tool, options), ...(short ? SHORT_TARGET_ARGS : [])];
    const queries = indexes.map((index) => targets[index]!);
    for (const hit of await runBlast(tool, queries, sample, { args, signal: options.signal })) {
      // Only blastn has an identity filter of its own.
      if (!passesFilters(hit, { minIdentity: options.minIdentity })) continue;
      if (!short || keepsShortHit(hit)) hits.push({ ...hit, queryIndex: indexes[hit.queryIndex]! });
    }
  }
  return hits.sort((a, b) => a.queryIndex - b.queryIndex);
}

/** BLAST+ with its default settings, and shorter seeds for `blastn` targets under 100 bases. */
export const blastEngine: Engine = {
  name: "blast",
  supports: () => true,
  version: (tool) => toolVersion(blastTool(tool), ["-version"]),
  prepare: (targets, tool) => ({
    search: (sample, options = {}) => search(targets, tool, sample, options),
  }),
};
