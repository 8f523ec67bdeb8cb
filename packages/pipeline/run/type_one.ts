import { join } from "node:path";
import type { Verdict } from "@camlhmp/classifier";
import {
  InputError,
  type OutputFile,
  pathKind,
  readBytes,
  safeFileName,
  writeFiles,
} from "@camlhmp/io";
import { type MethodRecord, RESULT_FORMAT_VERSION, type ResultRecord } from "@camlhmp/report";
import type { Method, Typing } from "../mode.ts";
import { Sample, type SampleSource } from "../sample.ts";
import type { Plan } from "./plan.ts";
import { stagingPath } from "../collection/results_folder.ts";
import {
  CHECKPOINT,
  publishSample,
  readCheckpoint,
  sampleFolder,
} from "../collection/sample_folder.ts";

/** A sample's record for each schema, and whether all were kept from an earlier run. */
export interface SampleOutcome {
  readonly records: readonly ResultRecord[];
  readonly resumed: boolean;
}

/** Whether an earlier result can stand: it did not fail, and its files are as it wrote them. */
function isIntact({ status, files }: ResultRecord, folder: string): boolean {
  return status !== "failed" && Object.entries(files).every(([name, size]) => {
    const path = join(folder, name);
    return pathKind(path) === "file" && Deno.statSync(path).size === size;
  });
}

/** Everything that decides a verdict. */
function fingerprint(record: MethodRecord, inputs: ResultRecord["inputs"]): string {
  const { schema, mode, engine, thresholds, tools } = record;
  return JSON.stringify([schema, mode, engine, thresholds, tools, inputs]);
}

function failure(mode: string, error: unknown): Typing {
  const problems = [error instanceof Error ? error.message : String(error)];
  const verdict: Verdict = { mode, type: "-", status: "failed", closest: "", problems };
  return { verdict, files: [] };
}

function writeSampleFolder(outdir: string, name: string, files: readonly OutputFile[]): void {
  const staged = stagingPath(outdir);
  try {
    writeFiles(staged, files);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(sampleFolder(outdir, name), error.reason)
      : error;
  }
  publishSample(outdir, staged, name);
}

/**
 * Types one sample against every schema of a plan, and replaces its folder in one step. A fault in
 * the sample becomes a `failed` record; only a fault in writing, or an abort, is thrown.
 */
export async function typeOne(
  source: SampleSource,
  { methods, outdir, resume, threads }: Plan,
  ready: readonly Method[],
  signal?: AbortSignal,
): Promise<SampleOutcome> {
  const sample = new Sample(source);
  const folder = sampleFolder(outdir, sample.name);
  const sums = await sample.checksums().catch((): string[] => []);
  const inputs = sample.files.map(({ label }, at) => ({ path: label, sha256: sums[at] }));
  const earlier = resume ? readCheckpoint(folder) : [];
  const kept = methods.map(({ record }) =>
    earlier.find((old) =>
      fingerprint(old, old.inputs) === fingerprint(record, inputs) && isIntact(old, folder)
    )
  );
  if (kept.length === earlier.length && kept.every((old, at) => old === earlier[at])) {
    return { records: earlier, resumed: true };
  }

  const records: ResultRecord[] = [];
  const files: OutputFile[] = [];
  for (const [index, { record: method }] of methods.entries()) {
    const old = kept[index];
    if (old) {
      records.push(old);
      for (const name of Object.keys(old.files)) {
        files.push({ name, content: await readBytes(join(folder, name)) });
      }
      continue;
    }
    sample.warnings.clear();
    const typing = await ready[index]!.type(sample, { threads, signal })
      .catch((error) => failure(method.mode, error));
    signal?.throwIfAborted();
    // Dots are encoded so that the ids "a" and "a.details" cannot claim one file.
    const stem = safeFileName(method.schema.id).replaceAll(".", "%2E");
    const own = typing.files.map(({ name, content }) => ({
      name: stem + name,
      content: typeof content === "string" ? new TextEncoder().encode(content) : content,
    }));
    files.push(...own);
    records.push({
      formatVersion: RESULT_FORMAT_VERSION,
      sample: sample.name,
      ...method,
      ...typing.verdict,
      thresholds: method.thresholds,
      inputs,
      warnings: [...sample.warnings],
      files: Object.fromEntries(own.map(({ name, content }) => [name, content.length])),
    });
  }
  const checkpoint = records.map((record) => `${JSON.stringify(record)}\n`).join("");
  writeSampleFolder(outdir, sample.name, [...files, { name: CHECKPOINT, content: checkpoint }]);
  return { records, resumed: false };
}
