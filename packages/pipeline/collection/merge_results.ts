import { join } from "node:path";
import { InputError, pathKind, refuseOverwrite } from "@camlhmp/io";
import type { ResultRecord } from "@camlhmp/report";
import { CollectionWriter } from "./collection_writer.ts";
import { readLines, readResults } from "./read_results.ts";
import { claimFolder, RESULT_NAMES, stagingPath, SUMMARY } from "./results_folder.ts";
import { dropOtherSamples, linkTree, publishSample, sampleFolder } from "./sample_folder.ts";
import { resultsIn } from "./write_report.ts";

/** What {@link mergeResults} joins. */
export interface MergeOptions {
  /** Folders that `typeSamples` wrote, in the order that their rows should have. */
  readonly folders: readonly string[];
  readonly outdir: string;
  /** Whether each sample's own folder is brought along, by hard links where possible. The default. */
  readonly samples?: boolean;
  readonly force?: boolean;
  readonly signal?: AbortSignal;
}

/** Rows of one schema that were made in different ways must not pass for one run's. */
function requireSameMethod(
  seen: Map<string, { record: ResultRecord; folder: string }>,
  record: ResultRecord,
  folder: string,
): void {
  const { id } = record.schema;
  const first = seen.get(id) ?? { record, folder };
  seen.set(id, first);
  const differs = (["schema", "mode", "engine", "thresholds", "tools"] as const)
    .find((key) => JSON.stringify(record[key]) !== JSON.stringify(first.record[key]));
  if (!differs) return;
  throw new InputError(folder, `cannot merge: "${differs}" of ${id} is not as in ${first.folder}`);
}

async function requireRowCount(folder: string, records: number): Promise<void> {
  const summary = join(folder, SUMMARY);
  if (pathKind(summary) === "missing") return;
  let rows = -1;
  for await (const line of readLines(summary)) if (line.trim()) rows++;
  if (rows === records) return;
  throw new InputError(resultsIn(folder), `it has ${records} results, but ${SUMMARY} has ${rows}`);
}

/**
 * Joins the results of shards into what one run over all their samples would have written. It
 * streams, and keeps only the samples' names. Gives the number of samples.
 */
export async function mergeResults(options: MergeOptions): Promise<number> {
  const { folders, outdir, samples = true, signal } = options;
  folders.forEach(resultsIn);
  const realOutdir = pathKind(outdir) === "folder" && Deno.realPathSync(outdir);
  if (folders.some((folder) => Deno.realPathSync(folder) === realOutdir)) {
    throw new InputError(outdir, "cannot merge a folder into itself");
  }
  if (!options.force) refuseOverwrite(outdir, RESULT_NAMES);
  using _claim = claimFolder(outdir);
  using writer = new CollectionWriter(outdir);
  const staged = stagingPath(outdir);
  const methods: Parameters<typeof requireSameMethod>[0] = new Map();
  const shardOf = new Map<string, number>();
  const linked: string[] = [];
  let firstIds: Set<string> | undefined;

  for (const [shard, folder] of folders.entries()) {
    let count = 0;
    const ids = new Set<string>();
    for await (const record of readResults(resultsIn(folder))) {
      signal?.throwIfAborted();
      const { sample } = record;
      const earlier = shardOf.get(sample);
      if (earlier !== undefined && earlier !== shard) {
        throw new InputError(folder, `the sample "${sample}" is also in ${folders[earlier]}`);
      }
      requireSameMethod(methods, record, folder);
      const own = sampleFolder(folder, sample);
      if (samples && earlier === undefined && pathKind(own) === "folder") {
        linkTree(own, sampleFolder(staged, sample));
        linked.push(sample);
      }
      ids.add(record.schema.id);
      shardOf.set(sample, shard);
      writer.add(record);
      count++;
    }
    await requireRowCount(folder, count);
    const [odd] = ids.symmetricDifference(firstIds ??= ids);
    if (odd) {
      throw new InputError(folder, `cannot merge: only one of it and ${folders[0]} has ${odd}`);
    }
  }

  for (const name of linked) publishSample(outdir, sampleFolder(staged, name), name);
  dropOtherSamples(outdir, linked);
  await writer.publish(signal);
  return shardOf.size;
}
