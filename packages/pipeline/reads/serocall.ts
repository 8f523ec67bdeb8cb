import { basename, dirname } from "node:path";
import type { ReadsVerdict } from "@camlhmp/classifier/reads";
import { writeFiles } from "@camlhmp/io";
import { loadSchema, requireKind } from "../load_schema.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import { loadIndex, prepareIndex } from "./reads_index.ts";
import { typeReads } from "./type_reads.ts";

/** Which schema to use, and how to talk and be stopped. */
export interface ReadsSchemaOptions {
  /** A YAML file of the reads mode, or a folder with `schema.yaml`. */
  readonly schema: string;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
}

/** What {@link serocall} reads and writes. */
export interface SerocallOptions extends ReadsSchemaOptions {
  /** Two FASTQ files of mates, or one of single reads. Each may be gzipped, or a pipe. */
  readonly reads: readonly string[];
  /** The start of the path of each of the two files. */
  readonly prefix: string;
  /** For BWA; every core by default. It never changes the result. */
  readonly threads?: number;
}

/** Builds a schema's index now, unless it is cached. Otherwise the first run does. */
export async function prepareReadsSchema(options: ReadsSchemaOptions): Promise<void> {
  const { log = NO_LOG, signal } = options;
  await prepareIndex(requireKind(await loadSchema(options.schema, log), "reads"), { log, signal });
}

/** Does SeroCall's job: writes `PREFIX_calls.txt` and `PREFIX_counts.txt`, both or neither. */
export async function serocall(options: SerocallOptions): Promise<ReadsVerdict> {
  const { reads, prefix, threads = navigator.hardwareConcurrency, log = NO_LOG, signal } = options;
  const loaded = requireKind(await loadSchema(options.schema, log), "reads");
  const index = await loadIndex(await prepareIndex(loaded, { log, signal }));
  const sample = { name: basename(prefix), files: reads.map((path) => ({ path, label: path })) };
  const { verdict, calls, counts } = await typeReads(loaded.schema, index, sample, {
    threads,
    signal,
  });
  const [callsPath, countsPath] = [`${prefix}_calls.txt`, `${prefix}_counts.txt`];
  writeFiles(dirname(callsPath), [
    { name: basename(callsPath), content: calls },
    { name: basename(countsPath), content: counts },
  ]);
  return verdict;
}
