import { join } from "node:path";
import type { Verdict } from "@camlhmp/classifier";
import { InputError, type OutputFile, readBytes, safeFileName, writeFiles } from "@camlhmp/io";
import {
  type MethodRecord,
  parseResultRecord,
  RESULT_FORMAT_VERSION,
  type ResultRecord,
} from "@camlhmp/report";
import type { Method, Typing } from "../mode.ts";
import { Sample, type SampleSource } from "../sample.ts";
import type { Plan } from "./plan.ts";
import { CHECKPOINT, publish, sampleFolder, stagingPath } from "../collection/results_folder.ts";

/** A sample's record for each schema, and whether all were kept from an earlier run. */
export interface SampleOutcome {
  readonly records: readonly ResultRecord[];
  readonly resumed: boolean;
}

/** An earlier run's results for a sample. Any that are damaged or incomplete are left out. */
function readCheckpoint(folder: string): ResultRecord[] {
  const isWhole = ({ files }: ResultRecord): boolean =>
    Object.entries(files).every(([name, size]) => Deno.statSync(join(folder, name)).size === size);
  try {
    return Deno.readTextFileSync(join(folder, CHECKPOINT)).trimEnd().split("\n")
      .map((line) => parseResultRecord(line, CHECKPOINT))
      .filter((record) => record.status !== "failed" && isWhole(record));
  } catch {
    return [];
  }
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

function writeSampleFolder(outdir: string, folder: string, files: readonly OutputFile[]): void {
  const staged = stagingPath(outdir);
  try {
    writeFiles(staged, files);
  } catch (error) {
    throw error instanceof InputError ? new InputError(folder, error.reason) : error;
  }
  publish(outdir, staged, folder);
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
    earlier.find((old) => fingerprint(old, old.inputs) === fingerprint(record, inputs))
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
  writeSampleFolder(outdir, folder, [...files, { name: CHECKPOINT, content: checkpoint }]);
  return { records, resumed: false };
}
