import { type BlastVerdict, type Thresholds, thresholdsFor } from "@camlhmp/classifier";
import { alphabetsOf, type SearchOptions, type SearchTool } from "@camlhmp/engine";
import { refuseOverwrite, safeFileName, writeFiles } from "@camlhmp/io";
import type { CallTables } from "@camlhmp/report";
import type { BlastMode } from "@camlhmp/schema";
import { asAssembly, readSequenceFile } from "@camlhmp/seq";
import { loadSchema, requireKind } from "../load_schema.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import type { EngineChoice } from "../mode.ts";
import { chooseEngine } from "./choose_engine.ts";
import { classifyToFiles, fileEndings } from "./classify_to_files.ts";
import { findReferences, readReferences, requireFit, targetOf } from "./references.ts";

/** The flags of Python camlhmp's typing commands. */
export interface TypeToFilesOptions extends Partial<Thresholds> {
  readonly mode: BlastMode;
  /** The sample: a file, a pipe or `-`. */
  readonly input: string;
  /** The YAML file, or its folder. */
  readonly schema: string;
  /** The references. Left out, they are found as `typeSamples` finds them. */
  readonly targets?: string;
  readonly outdir: string;
  /** Starts each file's name, and names the sample. */
  readonly prefix: string;
  /** The middle of the hit table's name; the schema's tool by default. */
  readonly hitTableName?: string;
  /** `auto` is BLAST+ where it is installed. */
  readonly engine?: EngineChoice;
  readonly force?: boolean;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
}

/** Up to this many alleles, the embedded aligner too aligns them all, and writes the full table. */
const FEW_ALLELES = 100;

/** Which hits Python camlhmp's table keeps. The classifier applies both thresholds in any case. */
function hitTableFilters(mode: BlastMode, tool: SearchTool, thresholds: Thresholds): SearchOptions {
  if (mode === "regions") return {};
  return mode === "alleles" && tool !== "blastn"
    ? { minCoverage: thresholds.minCoverage }
    : thresholds;
}

/** Types one sample as Python camlhmp does, and writes its files: all of them, or none. */
export async function typeToFiles(
  options: TypeToFilesOptions,
): Promise<{ verdict: BlastVerdict; tables: CallTables }> {
  const { mode, outdir, prefix, log = NO_LOG, signal } = options;
  const loaded = requireKind(await loadSchema(options.schema, log), "blast");
  const { schema } = loaded;
  const { tool } = schema.engine;
  const { hitTableName = tool } = options;
  const named = (ending: string): string => safeFileName(prefix) + ending;
  if (!options.force) refuseOverwrite(outdir, fileEndings(mode, hitTableName).map(named));

  const references = await readReferences(options.targets ?? findReferences(loaded));
  requireFit(schema, references, mode, log);
  const sample = await readSequenceFile(options.input);
  const contigs = asAssembly(sample, (warning) => log.warn(warning), alphabetsOf(tool).sample);
  const engine = await chooseEngine(tool, options.engine ?? "auto", "blast", log);
  const thresholds = thresholdsFor(schema, options);
  log.debug(`${tool} (${engine.name}): ${references.source} against ${contigs.length} contigs`);
  const filters = hitTableFilters(mode, tool, thresholds);
  const groups = references.records.map(({ id }) => targetOf(id, mode));
  const alleles = mode === "alleles" && groups.length > FEW_ALLELES
    ? { groups, thresholds }
    : undefined;
  const hits = await engine.prepare(references.records, tool).search(contigs, {
    ...filters,
    alleles,
    signal,
  });
  signal?.throwIfAborted();

  const method = { schema, mode, thresholds, hitTableName };
  const { verdict, tables, files } = classifyToFiles(prefix, hits, method);
  writeFiles(outdir, files.map(({ name, content }) => ({ name: named(name), content })));
  log.debug(`wrote ${files.map(({ name }) => named(name)).join(", ")} in ${outdir}`);
  return { verdict, tables };
}
