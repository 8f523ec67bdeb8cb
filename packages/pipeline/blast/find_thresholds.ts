import { alphabetsOf, type Hit, passesFilters, type SearchTool } from "@camlhmp/engine";
import { InputError, refuseOverwrite, safeFileName, writeFiles } from "@camlhmp/io";
import { formatTable, type Rows } from "@camlhmp/io/format-table";
import { formatFasta } from "@camlhmp/seq";
import { forEachInLanes } from "../for_each_in_lanes.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import type { EngineChoice } from "../mode.ts";
import { chooseEngine } from "./choose_engine.ts";
import { alphabetFault, readReferences } from "./references.ts";

/** The thresholds to try: from 100 down to each floor, in steps of `increment`. */
export interface ThresholdGrid {
  readonly minIdentity: number;
  readonly minCoverage: number;
  readonly increment: number;
}

/** The flags of `blast-thresholds`. */
export interface FindThresholdsOptions extends ThresholdGrid {
  /** The references. */
  readonly input: string;
  readonly tool: SearchTool;
  readonly outdir: string;
  readonly prefix: string;
  readonly engine?: EngineChoice;
  readonly force?: boolean;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
}

/** The table that was written, and the figures that a schema's thresholds should stay above. */
export interface ThresholdReport {
  readonly table: Rows;
  /** The highest failing figures below 100. One is absent when there is no such failure. */
  readonly suggestion: { readonly identity?: number; readonly coverage?: number };
}

interface Failure {
  readonly identity: number;
  readonly coverage: number;
  readonly hits: readonly string[];
}

function stepsDownTo(floor: number, increment: number): number[] {
  const count = Math.floor((100 - floor) / increment + 1e-9) + 1;
  return Array.from({ length: count }, (_, step) => Number((100 - step * increment).toFixed(6)));
}

/** The strictest thresholds at which an unrelated reference still hits this one. */
function firstFailure(id: string, hits: readonly Hit[], grid: ThresholdGrid): Failure | undefined {
  const family = (name: string): string => name.split("_", 1)[0]!;
  const unrelated = hits.filter(({ qseqid }) => family(qseqid) !== family(id));
  const coverages = stepsDownTo(grid.minCoverage, grid.increment);
  for (const minIdentity of stepsDownTo(grid.minIdentity, grid.increment)) {
    const similar = unrelated.filter((hit) => passesFilters(hit, { minIdentity }));
    const minCoverage = coverages
      .find((minCoverage) => similar.some((hit) => passesFilters(hit, { minCoverage })));
    if (minCoverage === undefined) continue;
    const passing = hits.filter((hit) => passesFilters(hit, { minIdentity, minCoverage }));
    const ids = [...new Set(passing.map(({ qseqid }) => qseqid))].sort();
    return { identity: minIdentity, coverage: minCoverage, hits: ids };
  }
  return undefined;
}

function toRow(id: string, failure: Failure | undefined, grid: ThresholdGrid): Rows[number] {
  if (!failure) {
    const floors = `pident>=${grid.minIdentity} and coverage>=${grid.minCoverage}`;
    return [id, "-", "-", "-", `no detection failures for ${floors}`];
  }
  const { identity, coverage, hits } = failure;
  const overlaps = identity === 100 || coverage === 100;
  const comment = overlaps ? "Suspected overlap or containment with another target: " : "";
  return [id, identity, coverage, hits.join(","), comment];
}

function highestBelow100(figures: readonly number[]): number | undefined {
  return figures.filter((figure) => figure < 100).sort((a, b) => b - a)[0];
}

/** Finds how low thresholds can go before references are mistaken for each other. */
export async function findThresholds(options: FindThresholdsOptions): Promise<ThresholdReport> {
  const { input, tool, outdir, log = NO_LOG, signal } = options;
  if (!(options.increment > 0)) throw new RangeError("the increment must be above 0");
  const tableName = `${safeFileName(options.prefix)}.tsv`;
  if (!options.force) refuseOverwrite(outdir, [tableName]);
  const references = await readReferences(input);
  const fault = alphabetsOf(tool).targets === alphabetsOf(tool).sample
    ? alphabetFault(references, tool)
    : `${tool} cannot compare references with each other; use blastn, blastp or tblastx`;
  if (fault) throw new InputError(input, fault);

  const engine = await chooseEngine(tool, options.engine ?? "auto", "blast", log);
  const searcher = engine.prepare(references.records, tool);
  const byId = Map.groupBy(references.records, ({ id }) => id);
  const ids = [...byId.keys()].sort();
  const failures = new Map<string, Failure>();
  const lanes = navigator.hardwareConcurrency;
  await forEachInLanes(ids, { lanes, signal }, (signal) => async (id) => {
    log.debug(`searching ${id}`);
    const failure = firstFailure(id, await searcher.search(byId.get(id)!, { signal }), options);
    if (failure) failures.set(id, failure);
  });

  const header = ["reference", "pident_failure", "coverage_failure", "hits", "comment"];
  const table = [header, ...ids.map((id) => toRow(id, failures.get(id), options))];
  const sequences = ids.map((id) => ({
    name: `reference_seqs/${safeFileName(id)}.fasta`,
    content: formatFasta(byId.get(id)!.map(({ residues }) => ({ id, residues }))),
  }));
  writeFiles(outdir, [...sequences, { name: tableName, content: formatTable(table) }]);
  const identity = highestBelow100([...failures.values()].map((failure) => failure.identity));
  const coverage = highestBelow100([...failures.values()].map((failure) => failure.coverage));
  return { table, suggestion: { identity, coverage } };
}
