import { join } from "node:path";
import type { ProfileVerdict } from "@camlhmp/classifier/profile";
import { hmmerVersion } from "@camlhmp/engine-hmmer";
import { withScratchFolder } from "@camlhmp/engine/process";
import { fileError, type OutputFile, pathKind, safeFileName, writeFiles } from "@camlhmp/io";
import { formatKtyprTable } from "@camlhmp/report/profile";
import type { ProfileSchema } from "@camlhmp/schema";
import { forEachInLanes } from "../../for_each_in_lanes.ts";
import { resolveInputs } from "../../inputs/resolve_inputs.ts";
import { type LoadedSchema, loadSchema, requireKind } from "../../load_schema.ts";
import { type Logger, NO_LOG } from "../../logger.ts";
import { Sample } from "../../sample.ts";
import { prepareLibrary } from "../profile_library.ts";
import { ProfileSearcher, type SearchRun } from "../search/profile_searcher.ts";
import { searchSample } from "../search_sample.ts";
import { genomeFiles } from "./genome_files.ts";

/** kTYPr's options. */
export interface KtyprOptions {
  /** A profile schema: its YAML file, or a folder with `schema.yaml`. */
  readonly schema: string;
  /** A file, a folder or a list of paths. */
  readonly input: string;
  readonly outdir: string;
  /** Searches every gene, and not only those round the anchor. */
  readonly wholeGenome?: boolean;
  /** Overrides the schema's flank, in bases. */
  readonly flank?: number;
  /** Genomes at a time; every core by default. */
  readonly jobs?: number;
  /** Put before each genome's name. */
  readonly prefix?: string;
  /** Calls genes in Prodigal's metagenomic mode. */
  readonly metagenomic?: boolean;
  /** Calls genes even in annotated GenBank. */
  readonly reannotate?: boolean;
  /** Adds a page that compares each cluster with its type's reference. */
  readonly compareClusters?: boolean;
  /** With false, no `.faa` and `.gff` of every gene are written, which is several times faster. */
  readonly everyGene?: boolean;
  /** Counts every significant hit. */
  readonly ignoreCutoffs?: boolean;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
  /** Called as each genome is done. */
  readonly onResult?: (result: KtyprResult) => void;
}

/** A genome's verdict, or why it has none. */
export type KtyprResult =
  | { readonly id: string; readonly verdict: ProfileVerdict }
  | { readonly id: string; readonly error: Error };

function applyOptions(schema: ProfileSchema, options: KtyprOptions): ProfileSchema {
  const { anchor, targets } = schema;
  return {
    ...schema,
    anchor: anchor && !options.wholeGenome
      ? { ...anchor, flank: options.flank ?? anchor.flank }
      : undefined,
    targets: options.ignoreCutoffs ? targets.map((target) => ({ ...target, cutoff: 0 })) : targets,
  };
}

/** Writes a genome's files, and removes those that only an earlier run had. Its input is spared. */
function replaceFiles(folder: string, files: readonly Partial<OutputFile>[], sample: Sample): void {
  const realPath = (path: string): string | undefined =>
    pathKind(path) === "file" ? Deno.realPathSync(path) : undefined;
  const input = realPath(sample.files[0]!.path);
  const ours = files.filter(({ name }) => realPath(join(folder, name!)) !== input);
  writeFiles(folder, ours.filter((file): file is OutputFile => file.content !== undefined));
  for (const { name, content } of ours) {
    const path = join(folder, name!);
    try {
      if (content === undefined && pathKind(path) === "file") Deno.removeSync(path);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
}

/** A fault in the genome becomes its result; one in writing, or an abort, is thrown. */
async function typeGenome(
  loaded: LoadedSchema<ProfileSchema>,
  searcher: ProfileSearcher,
  sample: Sample,
  options: KtyprOptions & SearchRun,
): Promise<KtyprResult> {
  const { outdir, prefix = "", everyGene = true, compareClusters, threads, signal } = options;
  const id = prefix + sample.name;
  const stem = safeFileName(id);
  const folder = join(outdir, stem);
  const warn = (message: string): void => options.log?.warn(message);
  let search, files;
  try {
    search = await searchSample(searcher, sample, { ...options, everyGene }, { threads, signal });
    files = await genomeFiles(loaded, id, search, { everyGene, compareClusters, warn });
  } catch (error) {
    signal?.throwIfAborted();
    if (pathKind(join(folder, `${stem}_ktypr.tsv`)) === "file") {
      warn(`${folder}: these results are from an earlier run`);
    }
    return { id, error: error as Error };
  } finally {
    sample.warnings.forEach(warn);
  }
  signal?.throwIfAborted();
  const named = Object.entries(files).map(([end, content]) => ({ name: stem + end, content }));
  replaceFiles(folder, named, sample);
  return { id, verdict: search.verdict };
}

/**
 * Types genomes and writes kTYPr's files, over those of an earlier run. A genome that cannot be
 * read gets an `error` and no row, and the others go on. Results are in input order.
 */
export async function runKtypr(options: KtyprOptions): Promise<KtyprResult[]> {
  const { input, outdir, prefix = "", jobs = navigator.hardwareConcurrency } = options;
  const { log = NO_LOG, signal } = options;
  if (!(jobs >= 1)) throw new RangeError(`cannot run ${jobs} jobs: at least 1 is needed`);
  const written = requireKind(await loadSchema(options.schema, log), "profile");
  const loaded = { ...written, schema: applyOptions(written.schema, options) };

  return withScratchFolder(async (spoolFolder) => {
    const sources = await resolveInputs([input], spoolFolder, { log, signal });
    await hmmerVersion(); // Without HMMER, one error says it for all genomes.
    const searcher = new ProfileSearcher(loaded.schema, await prepareLibrary(loaded, signal));
    const threads = Math.max(1, Math.floor(jobs / sources.length));
    const results: KtyprResult[] = [];
    await forEachInLanes(sources, { lanes: jobs, signal }, (signal) => async (source, index) => {
      const run = { ...options, threads, signal };
      results[index] = await typeGenome(loaded, searcher, new Sample(source), run);
      options.onResult?.(results[index]);
    });
    const typed = results.filter((result) => "verdict" in result);
    if (sources.length > 1 || (typed.length > 0 && sources[0]!.files[0]?.label !== input)) {
      const content = formatKtyprTable(loaded.schema, typed);
      writeFiles(outdir, [{ name: safeFileName(`${prefix}results_ktypr.tsv`), content }]);
    }
    return results;
  });
}
