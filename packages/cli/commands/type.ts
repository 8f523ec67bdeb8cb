import { join } from "node:path";
import { readChunks } from "@camlhmp/io";
import type { MethodOptions } from "@camlhmp/pipeline";
import type { Command } from "commander";
import { alignTable } from "../align_table.ts";
import { examples, parseCount, verbosityFlags } from "../flags.ts";
import { type MethodFlags, methodFlags, SCHEMA_HELP, toMethodOptions } from "../method_flags.ts";
import { progressBar } from "../progress_bar.ts";
import type { DefineCommand, Session } from "../session.ts";
import { print } from "../terminal.ts";

/** The values of {@link typeFlags}. */
export interface TypeFlags extends MethodFlags {
  readonly outdir: string;
  readonly jobs?: number;
  readonly force?: boolean;
  readonly resume?: boolean;
}

/** All that `type` takes but the schemas. Built tools take the same. */
export function typeFlags(command: Command, { isBuiltIn = false } = {}): void {
  command
    .argument("<input...>", "files, folders, - for stdin, lists of paths, or sample sheets")
    .option("-o, --outdir <folder>", "where to write", "camlhmp-results")
    .option("-j, --jobs <count>", "samples at a time (default: every core)", parseCount);
  methodFlags(command, { isBuiltIn });
  command
    .option("--resume", "redo only what is unfinished, or whose input or schema changed")
    .option("--force", "overwrite existing results");
  verbosityFlags(command);
}

/** Types the inputs, with a progress bar, and prints the summary. */
export async function runType(
  work: { schemas: string[]; inputs: string[]; flags: TypeFlags; defaults?: MethodOptions },
  session: Session,
): Promise<void> {
  const { schemas, inputs, flags, defaults } = work;
  const { outdir, jobs, force, resume } = flags;
  const { log, signal } = session;
  const { typeSamples } = await import("@camlhmp/pipeline");
  const aligned = Deno.stdout.isTerminal() &&
    [["sample", "schema", "type", "status", "closest", "problems"]];
  let lastFailure = "";
  const bar = await progressBar(log);
  const totals = await typeSamples({
    ...toMethodOptions(flags, defaults),
    ...{ schemas, inputs, outdir, jobs, force, resume, log, signal },
    workerEntry: session.bundle,
    onProgress: bar.update,
    onResult({ sample, schema, type, status, closest, problems }): void {
      const why = problems.join("; ");
      const failure = `${sample} failed: ${why}`;
      // An unreadable sample fails once for each schema.
      if (status === "failed" && failure !== lastFailure) log.error(lastFailure = failure);
      if (aligned) aligned.push([sample, schema.id, type, status, closest, why]);
    },
  }).finally(bar.stop);
  if (totals.statuses.failed > 0) session.exitCode = 1;

  if (aligned) print(alignTable(aligned));
  else for (const chunk of readChunks(join(outdir, "summary.tsv"))) print(chunk);
  const counts = Object.entries(totals.statuses).filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`).join(", ");
  const kept = resume ? ` (${totals.resumed} of ${totals.samples} samples kept from before)` : "";
  log.info(`${counts}${kept}; see ${join(outdir, "report.html")}`);
}

export const defineType: DefineCommand = (parent, session) => {
  const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];
  const command = parent.command("type")
    .description("Type any number of samples against any number of schemas")
    .requiredOption("-s, --schema <path>", `${SCHEMA_HELP}; repeat it for several`, collect)
    .action((inputs: string[], flags: TypeFlags & { schema: string[] }) =>
      runType({ schemas: flags.schema, inputs, flags }, session)
    );
  typeFlags(command);
  examples(
    command,
    "camlhmp type --schema examples/sccmec examples/sccmec/assemblies",
    "camlhmp type --schema a.yaml --schema b.yaml -o run7 --resume samples.csv",
  );
};
