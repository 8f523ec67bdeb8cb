import { InputError, sha256, sha256OfFile } from "@camlhmp/io";
import type { MethodRecord } from "@camlhmp/report";
import { type LoadedSchema, loadSchema } from "../load_schema.ts";
import type { Method, MethodOptions, RunContext } from "../mode.ts";
import { prepareMethod } from "../modes.ts";
import { VERSION } from "../version.ts";

/** One schema of a run, as plain data that a worker thread can prepare again. */
export interface PlannedMethod {
  readonly loaded: LoadedSchema;
  readonly record: MethodRecord;
}

/** All that a thread needs to type any sample of a run. */
export interface Plan {
  readonly methods: readonly PlannedMethod[];
  readonly options: MethodOptions;
  readonly outdir: string;
  readonly resume: boolean;
  /** For each sample's external tools. */
  readonly threads: number;
}

async function checksumOf(paths: readonly string[]): Promise<string> {
  const sums: string[] = [];
  for (const path of paths) sums.push(await sha256OfFile(path));
  return sums.length === 1 ? sums[0]! : sha256(sums.map((sum) => `${sum}\n`).join(""));
}

async function recordOf(loaded: LoadedSchema, method: Method): Promise<MethodRecord> {
  const { id, name, version } = loaded.schema.metadata;
  const tools = { camlhmp: VERSION, ...await method.toolVersions() };
  const referencesSha256 = method.referencesSha256 ?? await checksumOf(method.dataFiles);
  const { mode, engine, thresholds } = method;
  const schema = { id, name, version, sha256: loaded.sha256, referencesSha256 };
  return { schema, mode, engine, thresholds, tools };
}

/** Loads and prepares every schema, so that any fault in one shows before the first sample. */
export async function planMethods(
  schemas: readonly string[],
  options: MethodOptions,
  run: RunContext,
): Promise<{ planned: PlannedMethod[]; ready: Method[] }> {
  const planned: PlannedMethod[] = [];
  const ready: Method[] = [];
  for (const path of schemas) {
    const loaded = await loadSchema(path, run.log);
    const { id } = loaded.schema.metadata;
    const twin = planned.find(({ record }) => record.schema.id === id);
    if (twin) {
      throw new InputError(loaded.path, `the id "${id}" is also that of ${twin.loaded.path}`);
    }
    const method = await prepareMethod(loaded, options, run);
    planned.push({ loaded, record: await recordOf(loaded, method) });
    ready.push(method);
  }
  return { planned, ready };
}
