import { join } from "node:path";
import type { EngineChoice, MethodOptions } from "@camlhmp/pipeline";
import { type Command, Option } from "commander";
import { alignTable } from "../align_table.ts";
import {
  engineFlag,
  examples,
  parseCount,
  type ThresholdFlags,
  thresholdFlags,
  verbosityFlags,
} from "../flags.ts";
import { progressBar } from "../progress_bar.ts";
import type { DefineCommand, Session } from "../session.ts";
import { print } from "../terminal.ts";

/** The values of {@link methodFlags}. */
export interface MethodFlags extends ThresholdFlags {
  readonly targets?: string;
  readonly mode?: string;
  readonly engine: EngineChoice;
}

interface Flags extends MethodFlags {
  readonly schema: string[];
  readonly outdir: string;
  readonly jobs?: number;
  readonly force?: boolean;
  readonly resume?: boolean;
}

const MODES = ["targets", "regions", "alleles", "locus", "profile", "reads"];

/** The flags that say how a schema is run. */
export function methodFlags(command: Command): void {
  command
    .option("-t, --targets <file>", "the references, for a schema that does not name them")
    .addOption(new Option("--mode <name>", "overrides the schema's mode").choices(MODES))
    .addOption(engineFlag("the embedded one for blastn and tblastn"));
  thresholdFlags(command);
}

export function toMethodOptions(flags: MethodFlags): MethodOptions {
  const { targets, mode, engine, minPident: minIdentity, minCoverage } = flags;
  return { targets, mode, engine, minIdentity, minCoverage };
}

async function run(inputs: string[], flags: Flags, session: Session): Promise<void> {
  const { log, signal } = session;
  const { schema: schemas, outdir, jobs, force, resume } = flags;
  const { typeSamples } = await import("@camlhmp/pipeline");
  const aligned = Deno.stdout.isTerminal() &&
    [["sample", "schema", "type", "status", "closest", "problems"]];
  using bar = await progressBar(log);
  const totals = await typeSamples({
    ...toMethodOptions(flags),
    ...{ schemas, inputs, outdir, jobs, force, resume, log, signal },
    workerEntry: session.bundle,
    onProgress: bar.update,
    onResult({ sample, schema, type, status, closest, problems }): void {
      if (status === "failed") log.error(problems.join("; "));
      if (aligned) aligned.push([sample, schema.id, type, status, closest, problems.join("; ")]);
    },
  });
  bar[Symbol.dispose]();
  if (totals.statuses.failed > 0) session.exitCode = 1;

  if (aligned) print(alignTable(aligned));
  else {for await (const chunk of (await Deno.open(join(outdir, "summary.tsv"))).readable) {
      print(chunk);
    }}
  const counts = Object.entries(totals.statuses).filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`).join(", ");
  const kept = resume ? ` (${totals.resumed} of ${totals.samples} samples kept from before)` : "";
  log.info(`${counts}${kept}; see ${join(outdir, "report.html")}`);
}

/** Adds the flags and action of `type`. Given `schemas`, it has no `--schema` flag. */
export function typeWith(command: Command, session: Session, schemas?: string[]): void {
  command.argument("<input...>", "files, folders, - for stdin, lists of paths, or sample sheets");
  if (!schemas) {
    const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];
    const help = "a YAML file, or a folder with schema.yaml; repeat it for several";
    command.requiredOption("-s, --schema <path>", help, collect);
  }
  command
    .option("-o, --outdir <folder>", "where to write", "camlhmp-results")
    .option("-j, --jobs <count>", "samples at a time (default: every core)", parseCount);
  methodFlags(command);
  command
    .option("--resume", "redo only what is unfinished, or whose input or schema changed")
    .option("--force", "overwrite existing results");
  verbosityFlags(command);
  command.action((inputs: string[], flags: Flags) =>
    run(inputs, { ...flags, schema: schemas ?? flags.schema }, session)
  );
}

export const defineType: DefineCommand = (parent, session) => {
  const command = parent.command("type")
    .description("Type any number of samples against any number of schemas");
  typeWith(command, session);
  examples(
    command,
    "camlhmp type --schema examples/sccmec examples/sccmec/assemblies",
    "camlhmp type --schema a.yaml --schema b.yaml -o run7 --resume samples.csv",
  );
};
