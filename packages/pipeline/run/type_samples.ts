import { type Status, STATUSES } from "@camlhmp/classifier";
import { withScratchFolder } from "@camlhmp/engine/process";
import type { ResultRecord } from "@camlhmp/report";
import { forEachInLanes } from "../for_each_in_lanes.ts";
import { type Input, resolveInputs } from "../inputs/resolve_inputs.ts";
import { spool } from "../inputs/spool.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import type { MethodOptions } from "../mode.ts";
import type { SampleSource } from "../sample.ts";
import { CollectionWriter } from "../collection/collection_writer.ts";
import { planMethods } from "./plan.ts";
import { claimFolder, refuseEarlierResults } from "../collection/results_folder.ts";
import { dropOtherSamples } from "../collection/sample_folder.ts";
import { type SampleOutcome, typeOne } from "./type_one.ts";
import { type Lane, SampleWorker } from "./sample_worker.ts";

/** What {@link typeSamples} types, and how. */
export interface TypeSamplesOptions extends MethodOptions {
  /** YAML files, or folders with `schema.yaml`. */
  readonly schemas: readonly string[];
  /** Files, folders, `-`, lists of paths, sample sheets, or samples that are already named. */
  readonly inputs: readonly Input[];
  readonly outdir: string;
  /** Samples at a time; every core by default. It never changes the results. */
  readonly jobs?: number;
  /** Replaces earlier results. */
  readonly force?: boolean;
  /** Keeps each earlier result whose input, schema, thresholds and tools are unchanged. */
  readonly resume?: boolean;
  readonly log?: Logger;
  /** Stops the run and its child processes. Finished samples stay, for `resume`. */
  readonly signal?: AbortSignal;
  /** Called with each result, in input order. */
  readonly onResult?: (record: ResultRecord) => void;
  /** Called before the first sample, and after each. */
  readonly onProgress?: (done: number, total: number) => void;
  /** For a bundle: the module that calls `serveSamples` of `@camlhmp/pipeline/worker`. */
  readonly workerEntry?: URL;
}

/** How a run went. */
export interface RunTotals {
  readonly samples: number;
  /** Samples whose results were all kept from an earlier run. */
  readonly resumed: number;
  /** Rows of the summary, by status. */
  readonly statuses: Readonly<Record<Status, number>>;
}

/** Types the samples, and hands their outcomes over in input order. */
async function typeInOrder(
  samples: readonly SampleSource[],
  { lanes, signal, onProgress }: TypeSamplesOptions & { lanes: number },
  openLane: (signal: AbortSignal) => Lane,
  take: (outcome: SampleOutcome) => void,
): Promise<void> {
  const waiting = new Map<number, SampleOutcome>();
  let [done, taken] = [0, 0];
  onProgress?.(0, samples.length);
  await forEachInLanes(samples, { lanes, signal }, (stop) => {
    const type = openLane(stop);
    return async (sample, index) => {
      waiting.set(index, await type(sample));
      for (; waiting.has(taken); waiting.delete(taken++)) take(waiting.get(taken)!);
      onProgress?.(++done, samples.length);
    };
  });
}

/**
 * Types any number of samples against any number of schemas, and writes `summary.tsv`,
 * `results.jsonl`, `report.html` and `samples/`. A sample that cannot be read or searched gets a
 * `failed` row. A fault in a schema, in the list of inputs or in writing is thrown.
 */
export function typeSamples(options: TypeSamplesOptions): Promise<RunTotals> {
  const { outdir, jobs = navigator.hardwareConcurrency, log = NO_LOG, signal } = options;
  const { resume = false, mode, engine, minIdentity, minCoverage } = options;

  return withScratchFolder(async (spoolFolder) => {
    if (!(jobs >= 1)) throw new RangeError(`cannot run ${jobs} jobs: at least 1 is needed`);
    if (options.schemas.length === 0) throw new RangeError("cannot type: no schema was given");
    if (!options.force && !resume) refuseEarlierResults(outdir);
    const samples = await resolveInputs(options.inputs, spoolFolder, { log, signal });
    if (samples.length === 0) throw new RangeError("cannot type: no input was given");
    const targets = options.targets && await spool(options.targets, spoolFolder, signal);
    const methodOptions = { targets, mode, engine, minIdentity, minCoverage };
    const lanes = Math.min(Math.floor(jobs), samples.length);
    // Threads load while the schemas are read. For one sample, a thread would only cost time.
    using threadsToEnd = new DisposableStack();
    const workers = Array.from(
      { length: samples.length > 1 ? lanes : 0 },
      () => threadsToEnd.use(new SampleWorker(options.workerEntry)),
    );
    const { planned, ready } = await planMethods(options.schemas, methodOptions, { log, signal });
    const threads = Math.floor(jobs / lanes);
    const plan = { methods: planned, options: methodOptions, outdir, resume, threads };
    const openLane = (stop: AbortSignal): Lane =>
      workers.pop()?.openLane(plan, stop) ?? ((sample) => typeOne(sample, plan, ready, stop));

    using _claim = claimFolder(outdir);
    using writer = new CollectionWriter(outdir);
    const statuses = Object.fromEntries(STATUSES.map((s) => [s, 0])) as Record<Status, number>;
    let resumed = 0;
    await typeInOrder(samples, { ...options, lanes }, openLane, (outcome) => {
      if (outcome.resumed) resumed++;
      for (const warning of new Set(outcome.records.flatMap((r) => r.warnings))) log.warn(warning);
      for (const record of outcome.records) {
        log.debug(`${record.sample}: ${record.schema.id} ${record.type} (${record.status})`);
        statuses[record.status]++;
        writer.add(record);
        options.onResult?.(record);
      }
    });
    // When every sample failed, the likely cause is a mistyped path, which must not cost results.
    const allFailed = statuses.failed === samples.length * planned.length;
    const dropped = allFailed ? 0 : dropOtherSamples(outdir, samples.map(({ name }) => name));
    if (dropped > 0) log.warn(`removed the earlier results of samples not in this run: ${dropped}`);
    await writer.publish(signal);
    return { samples: samples.length, resumed, statuses };
  });
}
