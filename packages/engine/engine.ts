import type { SequenceRecord } from "@camlhmp/seq";
import type { Hit } from "./hit.ts";

/** The kinds of search, by their names in BLAST. */
export const SEARCH_TOOLS = ["blastn", "blastp", "blastx", "tblastn", "tblastx"] as const;

/** One of {@link SEARCH_TOOLS}. */
export type SearchTool = typeof SEARCH_TOOLS[number];

/** Settings of one search. Without thresholds, every hit is kept. */
export interface SearchOptions {
  /** The least percent identity of a hit, as BLAST's `-perc_identity`. */
  readonly minIdentity?: number;
  /** The least percent of its target that a hit spans, as BLAST's `-qcov_hsp_perc`. */
  readonly minCoverage?: number;
  /**
   * Gives the group of each target, for targets that are alleles of one locus. An engine may then
   * leave out hits that cannot matter to an allele call: for each group and each place in the
   * sample, it keeps every exact match, the nearest alleles, and some that meet `thresholds` if any do.
   */
  readonly alleles?: {
    readonly groups: readonly string[];
    readonly thresholds: { readonly minIdentity: number; readonly minCoverage: number };
  };
  /** Stops the search, and any child process. */
  readonly signal?: AbortSignal;
}

/** Targets that are ready to be searched for, in any number of samples. */
export interface Searcher {
  /** Hits in the order of their targets, and for each target the best contig first. */
  search(sample: readonly SequenceRecord[], options?: SearchOptions): Promise<Hit[]>;
}

/** An aligner. The targets are its query, and the sample is its subject. */
export interface Engine {
  /** As the `engine` column shows it. */
  readonly name: string;
  /** Whether it has this kind of search. */
  supports(tool: SearchTool): boolean;
  /** Its version. Rejects, saying how to install it, when it cannot run here. */
  version(tool: SearchTool): Promise<string>;
  /** Cheap: an index is built at the first search, and kept. */
  prepare(targets: readonly SequenceRecord[], tool: SearchTool): Searcher;
}

/** The alphabets that a kind of search compares. */
export function alphabetsOf(
  tool: SearchTool,
): { targets: "dna" | "protein"; sample: "dna" | "protein" } {
  return {
    targets: tool === "blastp" || tool === "tblastn" ? "protein" : "dna",
    sample: tool === "blastp" || tool === "blastx" ? "protein" : "dna",
  };
}
