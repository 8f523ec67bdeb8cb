import type { BlastMode } from "@camlhmp/schema";
import { BLAST_MODES } from "@camlhmp/schema/names";
import { Option } from "commander";
import { examples, parseCount, verbosityFlags } from "../flags.ts";
import { type MethodFlags, methodFlags, SCHEMA_HELP, toMethodOptions } from "../method_flags.ts";
import { progressBar } from "../progress_bar.ts";
import type { DefineCommand } from "../session.ts";
import { print, printable } from "../terminal.ts";

interface TestFlags extends MethodFlags {
  readonly expect: string;
  readonly outdir?: string;
  readonly jobs?: number;
  readonly force?: boolean;
}

const workbench = () => import("@camlhmp/pipeline/workbench");
const printLine = (text: string): void => print(`${printable(text)}\n`);
const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export const defineInit: DefineCommand = (parent, { log }) => {
  const command = parent.command("init")
    .description("Write a commented, working schema to start from")
    .argument("<folder>", "the new schema's folder")
    .requiredOption("-t, --targets <path>", "a FASTA of targets, or a folder of them")
    .addOption(
      new Option("--mode <name>", "(default: told from the targets)").choices(BLAST_MODES),
    )
    .option("--force", "overwrite an existing schema")
    .action(
      async (folder: string, flags: { targets: string; mode?: BlastMode; force?: boolean }) => {
        const path = await (await workbench()).initSchema({ ...flags, folder });
        log.info(`Wrote ${path}. Edit it, then run "camlhmp check" on it.`);
      },
    );
  verbosityFlags(command);
  examples(command, "camlhmp init my-schema --targets genes.fasta");
};

export const defineCheck: DefineCommand = (parent, session) => {
  const { log, signal } = session;
  const command = parent.command("check")
    .description("Find faults in a schema and its references")
    .argument("<schema>", SCHEMA_HELP)
    .action(async (schema: string, flags: MethodFlags) => {
      const options = { ...toMethodOptions(flags), log, signal };
      const { path, problems } = await (await workbench()).checkSchema(schema, options);
      for (const { line, column, severity, message } of problems) {
        printLine(`${path}:${line}:${column}: ${severity}: ${message}`);
      }
      const errors = problems.filter(({ severity }) => severity === "error").length;
      if (errors > 0) session.exitCode = 1;
      log.info(
        `${path}: ${counted(errors, "error")}, ${counted(problems.length - errors, "warning")}`,
      );
    });
  methodFlags(command);
  verbosityFlags(command);
  examples(command, "camlhmp check examples/sccmec");
};

export const defineTest: DefineCommand = (parent, session) => {
  const { log, signal, bundle: workerEntry } = session;
  const command = parent.command("test")
    .description("Type samples of known type, and report each disagreement")
    .argument("<schema>", SCHEMA_HELP)
    .requiredOption("--expect <table>", "a table with the columns sample, fasta and type")
    .option("-o, --outdir <folder>", "keep the results and their report here")
    .option("-j, --jobs <count>", "samples at a time (default: every core)", parseCount)
    .option("--force", "overwrite existing results")
    .action(async (schema: string, { expect, outdir, jobs, force, ...flags }: TestFlags) => {
      const bar = await progressBar(log);
      const { total, disagreements } = await (await workbench()).testSchema({
        ...toMethodOptions(flags),
        ...{ schema, expect, outdir, jobs, force, log, signal, workerEntry },
        onProgress: bar.update,
      }).finally(bar.stop);
      if (disagreements.length > 0) session.exitCode = 1;
      for (
        const { expected, result: { sample, type, status, closest, problems } } of disagreements
      ) {
        const nearest = closest && `, closest ${closest}`;
        printLine(`${sample}: expected ${expected}, found ${type} (${status}${nearest})`);
        for (const problem of problems) printLine(`  ${problem}`);
      }
      const agreed = total - disagreements.length;
      printLine(`Concordance: ${agreed}/${total} (${Math.floor(1000 * agreed / total) / 10}%)`);
    });
  methodFlags(command);
  verbosityFlags(command);
  examples(command, "camlhmp test examples/sccmec --expect examples/sccmec/expected.tsv");
};

export const defineDescribe: DefineCommand = (parent, { log }) => {
  const command = parent.command("describe")
    .description("Show a schema's types against its targets")
    .argument("<schema>", SCHEMA_HELP)
    .action(async (schema: string) => {
      const loaded = await (await import("@camlhmp/pipeline")).loadSchema(schema, log);
      const { id, name, version } = loaded.schema.metadata;
      log.info(`${[id, version].join(" ").trim()}${name && `: ${name}`}`);
      (await import("../print_table.ts")).printTable(
        await (await workbench()).describeSchema(loaded),
      );
    });
  verbosityFlags(command);
  examples(command, "camlhmp describe examples/sccmec");
};

export const defineJsonSchema: DefineCommand = (parent) => {
  const command = parent.command("json-schema")
    .description("Print the JSON Schema that gives completion in editors")
    .action(async () => {
      const { jsonSchema } = await import("@camlhmp/schema/json-schema");
      print(`${JSON.stringify(jsonSchema(), null, 2)}\n`);
    });
  examples(command, "camlhmp json-schema > my-schema/schema.json");
};
