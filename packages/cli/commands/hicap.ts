import { dirname, resolve } from "node:path";
import type { Logger } from "@camlhmp/pipeline";
import { VERSION } from "@camlhmp/pipeline/version";
import { type Command, Option } from "commander";
import { examples, numberThat, parseCount, verbosityFlags } from "../flags.ts";
import type { DefineCommand } from "../session.ts";

interface HicapFlags {
  readonly query_fp: string;
  readonly output_dir: string;
  readonly database_dir: string;
  readonly model_fp?: string;
  readonly full_sequence?: boolean;
  readonly gene_coverage?: number;
  readonly gene_identity?: number;
  readonly broken_gene_length?: number;
  readonly broken_gene_identity?: number;
  readonly log_fp?: string;
  readonly debug?: boolean;
}

const parseFraction = numberThat("a number from 0 to 1", (n) => n >= 0 && n <= 1);

/** Rounded, since `0.57 * 100` is not 57. */
const parseAsPercent = (text: string): number => Number((parseFraction(text) * 100).toFixed(8));

function hicapFlags(command: Command): void {
  const database = "hicap's database folder, or a schema imported from it";
  const fraction = (flag: string, what: string, usual: string): Command =>
    command.option(`${flag} <0-1>`, `${what} (default: the schema's, ${usual})`, parseAsPercent);
  command
    .requiredOption("-q, --query_fp <file>", "the assembly")
    .requiredOption("-o, --output_dir <folder>", "where to write the summary, GenBank and SVG")
    .addOption(
      new Option("-d, --database_dir <folder>", database).env("CAML_HICAP_DB")
        .makeOptionMandatory(),
    )
    .option("-m, --model_fp <file>", "a Prodigal training file (default: the database's)")
    .option("-s, --full_sequence", "write whole contigs in the GenBank file");
  fraction("--gene_coverage", "least coverage of a complete gene", "0.80");
  fraction("--gene_identity", "least identity of a complete gene", "0.70");
  fraction("--broken_gene_identity", "least identity of a broken gene", "0.80");
  command
    .option(
      "--broken_gene_length <bases>",
      "least length of a broken gene (default: the schema's, 60)",
      parseCount,
    )
    .option("--threads <count>", "has no effect; one assembly needs no more", parseCount)
    .option("--log_fp <file>", "write the messages to this file too")
    .option("--debug", "say more")
    .version(`camlhmp ${VERSION}`, "-v, --version", "print the version")
    .option("--help_all", "the same as --help").on("option:help_all", () => command.help());
}

/** Runs `work` with a logger that also writes to a file, which gets any error too. */
async function withLogFile(
  path: string,
  terminal: Logger,
  work: (log: Logger) => Promise<unknown>,
): Promise<void> {
  const { fileError } = await import("@camlhmp/io");
  const write = (text: string): void => {
    try {
      Deno.mkdirSync(dirname(path), { recursive: true });
      Deno.writeTextFileSync(path, text, { append: true });
    } catch (error) {
      throw fileError("write", path, error);
    }
  };
  const both = (level: keyof Logger) => (message: string): void => {
    terminal[level](message);
    write(`${level}: ${message}\n`);
  };
  write("");
  await work({ debug: both("debug"), info: both("info"), warn: both("warn") }).catch((error) => {
    write(`error: ${error.message}\n`);
    throw error;
  });
}

export const defineHicap: DefineCommand = (parent, { log: terminal, signal }) => {
  const command = parent.command("hicap")
    .description("Type the cap locus of one H. influenzae assembly, as hicap does");
  hicapFlags(command);
  examples(command, "camlhmp hicap -q isolate.fasta -o results -d hicap/database");

  command.action(async (flags: HicapFlags) => {
    const { runHicap } = await import("@camlhmp/pipeline/locus");
    terminal.verbosity = { verbose: flags.debug };
    if (!flags.database_dir) command.error("error: the database is empty; give it with -d");
    if (flags.log_fp && resolve(flags.log_fp) === resolve(flags.query_fp)) {
      command.error("error: the log file is the assembly; give --log_fp another name");
    }
    const run = (log: Logger): Promise<unknown> =>
      runHicap({
        query: flags.query_fp,
        outdir: flags.output_dir,
        database: flags.database_dir,
        trainingFile: flags.model_fp,
        wholeContigs: flags.full_sequence,
        thresholds: {
          minCoverage: flags.gene_coverage,
          minIdentity: flags.gene_identity,
          fragmentMinLength: flags.broken_gene_length,
          fragmentMinIdentity: flags.broken_gene_identity,
        },
        log,
        signal,
      });
    await (flags.log_fp ? withLogFile(flags.log_fp, terminal, run) : run(terminal));
  });
};

export const defineImportHicap: DefineCommand = (parent, { log }) => {
  const command = parent.command("hicap")
    .description("Make a locus schema from hicap's database")
    .argument("<folder>", "hicap's database folder")
    .requiredOption("-o, --outdir <folder>", "where to write the schema")
    .option("-m, --model <file>", "prodigal_hi.bin (default: in the folder, or in ../model)")
    .option("--force", "overwrite an earlier schema");
  verbosityFlags(command);
  examples(command, "camlhmp import hicap hicap/database -o schemas/cap");

  command.action(
    async (folder: string, flags: { outdir: string; model?: string; force?: boolean }) => {
      const { readHicapDatabase, writeHicapSchema } = await import("@camlhmp/extract/hicap");
      const { readGeneModel } = await import("@camlhmp/engine/prodigal");
      const { outdir, model, force } = flags;
      const database = await readHicapDatabase(folder, model);
      // A bad training file is refused now, not at the first sample.
      await readGeneModel(database.trainingFile);
      await writeHicapSchema(database, outdir, { force });
      log.info(`Wrote the schema to ${outdir}`);
    },
  );
};
