import { join } from "node:path";
import { classifyLocus, type LocusVerdict } from "@camlhmp/classifier/locus";
import { prodigalVersion, readGeneModel } from "@camlhmp/engine/prodigal";
import { readHicapDatabase } from "@camlhmp/extract/hicap";
import { fileError, InputError, pathKind, safeFileName, writeFiles } from "@camlhmp/io";
import { type LocusSchema, type LocusThresholds, parseSchema } from "@camlhmp/schema";
import { readAssembly } from "@camlhmp/seq";
import { sampleName } from "../inputs/sample_name.ts";
import { loadSchema, requireKind } from "../load_schema.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import { filesOf, loadKit, type LocusKit, withThresholds } from "./load_kit.ts";
import { LOCUS_ENDINGS, locusFiles } from "./locus_files.ts";
import { searchLocus } from "./search_locus.ts";

/** The flags of hicap. */
export interface HicapOptions {
  /** The assembly: a file, a pipe or `-`. */
  readonly query: string;
  readonly outdir: string;
  /** hicap's database folder, or a schema of the locus mode. */
  readonly database: string;
  /** Overrides the database's Prodigal training file. */
  readonly trainingFile?: string;
  /** Writes each contig of the locus whole in the GenBank file. */
  readonly wholeContigs?: boolean;
  readonly thresholds?: Partial<LocusThresholds>;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
}

function isSchema(path: string): boolean {
  return [path, join(path, "schema.yaml"), join(path, "schema.yml")]
    .some((candidate) => pathKind(candidate) === "file");
}

async function kitOf({ database, trainingFile, log }: HicapOptions): Promise<LocusKit> {
  if (isSchema(database)) {
    const loaded = requireKind(await loadSchema(database, log), "locus");
    const files = filesOf(loaded);
    return await loadKit(loaded.schema, { ...files, model: trainingFile ?? files.model });
  }
  const found = await readHicapDatabase(database, trainingFile);
  const schema = parseSchema(found.yaml, database) as LocusSchema;
  return { schema, references: found.references, model: await readGeneModel(found.trainingFile) };
}

function refuseToReplace(query: string, outputs: readonly string[]): void {
  if (pathKind(query) !== "file") return;
  const real = Deno.realPathSync(query);
  if (outputs.some((path) => pathKind(path) === "file" && Deno.realPathSync(path) === real)) {
    throw new InputError(query, "the results would replace this file; choose another folder");
  }
}

function removeFile(path: string): void {
  try {
    if (pathKind(path) === "file") Deno.removeSync(path);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Types one assembly as hicap does. Its files replace any earlier ones of the same isolate. */
export async function runHicap(options: HicapOptions): Promise<LocusVerdict> {
  const { query, outdir, log = NO_LOG, signal } = options;
  const isolate = sampleName(query);
  const nameOf = (ending: string): string => safeFileName(isolate) + ending;
  const pathOf = (ending: string): string => join(outdir, nameOf(ending));
  refuseToReplace(query, LOCUS_ENDINGS.map(pathOf));

  const kit = await kitOf(options);
  const schema = withThresholds(kit.schema, options.thresholds ?? {});
  // Asked for now, or a batch would run until its first sample with a locus.
  const prodigal = await prodigalVersion();
  log.debug(`Prodigal ${prodigal}; thresholds: ${JSON.stringify(schema.thresholds)}`);
  const contigs = await readAssembly(query, (warning) => log.warn(warning));
  const evidence = await searchLocus({ ...kit, schema }, contigs, { signal });
  log.debug(`called ${evidence.orfs.length} ORFs in ${contigs.length} contigs`);
  const verdict = classifyLocus(schema, evidence);
  signal?.throwIfAborted();

  const files = locusFiles(isolate, verdict, contigs, options);
  writeFiles(outdir, files.map(({ name, content }) => ({ name: nameOf(name), content })));
  // An earlier run's map must not stand beside a summary that says there is no locus.
  const stale = LOCUS_ENDINGS.filter((ending) => !files.some(({ name }) => name === ending));
  for (const ending of stale) removeFile(pathOf(ending));
  const { type, status, problems } = verdict;
  log.info(`${isolate}: ${type} (${[status, ...problems].join("; ")})`);
  log.info(`Wrote ${files.map(({ name }) => nameOf(name)).join(", ")} in ${outdir}`);
  return verdict;
}
