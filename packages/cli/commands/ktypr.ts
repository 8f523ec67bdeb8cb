import { Option } from "commander";
import { examples, numberThat, parseCount, verbosityFlags, versionFlag } from "../flags.ts";
import type { DefineCommand, Session } from "../session.ts";
import { print, printable } from "../terminal.ts";

interface Flags {
  readonly input: string;
  readonly output: string;
  readonly schema: string;
  readonly mode: "0" | "1";
  readonly flank?: number;
  readonly nJobs: number;
  readonly prefix?: string;
  readonly short?: boolean;
  readonly reannotate?: boolean;
  readonly clinker?: boolean;
  readonly keep_output: "0" | "1";
  readonly ignore_cutoffs?: boolean;
}

const parseJobs = numberThat("a whole number other than 0", (n) => n !== 0 && n % 1 === 0);

/** An option whose short flag has two letters, which Python's parser allows and commander's not. */
function twoLetterOption(short: string, long: string, description: string): Option {
  return Object.assign(new Option(long, description), { short, flags: `${short}, ${long}` });
}

async function run(flags: Flags, session: Session): Promise<void> {
  const { log, signal } = session;
  const { input, schema, flank, nJobs, prefix, reannotate } = flags;
  const { runKtypr } = await import("@camlhmp/pipeline/profile");
  const { ktyprCall } = await import("@camlhmp/report/profile");
  const results = await runKtypr({
    ...{ input, schema, flank, prefix, reannotate, log, signal },
    outdir: flags.output,
    wholeGenome: flags.mode === "1",
    jobs: nJobs > 0 ? nJobs : Math.max(1, navigator.hardwareConcurrency + 1 + nJobs),
    metagenomic: flags.short,
    compareClusters: flags.clinker,
    everyGene: flags.keep_output === "1",
    ignoreCutoffs: flags.ignore_cutoffs,
    onResult(result): void {
      if ("error" in result) return log.error(result.error.message);
      const { id, verdict } = result;
      log.debug(`${id}: ${verdict.status}, from ${verdict.cluster.length} stretches of sequence`);
      // kTYPr's table has no column for these.
      const problems = verdict.problems.filter((problem) => problem !== ktyprCall(verdict));
      if (problems.length > 0) log.warn(`${id}: ${problems.join("; ")}`);
    },
  });
  if (results.some((result) => "error" in result)) session.exitCode = 1;
  for (const result of results.filter((result) => "verdict" in result)) {
    print(`${printable(result.id)}\t${printable(ktyprCall(result.verdict))}\n`);
  }
}

export const defineKtypr: DefineCommand = (parent, session) => {
  const command = parent.command("ktypr")
    .description("Type with a profile schema, as kTYPr does")
    .requiredOption("-i, --input <path>", "FASTA, GenBank or .faa; a folder; or a list of paths")
    .addOption(
      new Option("--schema <path>", 'a profile schema, such as "camlhmp import ktypr" makes')
        .env("CAML_KTYPR_DB").makeOptionMandatory(),
    )
    .option("-o, --output <folder>", "where to write", "./ktypr_results")
    .addOption(
      new Option("-m, --mode <mode>", "0 searches round the anchor, 1 the whole genome")
        .choices(["0", "1"]).default("0"),
    )
    .option("-f, --flank <bases>", "on each side of the anchor (default: the schema's)", parseCount)
    .option("-n, --n-jobs <count>", "genomes at a time; -1 is every core", parseJobs, -1)
    .option("-p, --prefix <text>", "put before each genome's name")
    .option("-s, --short", "call genes in metagenomic mode, for short sequences")
    .option("-r, --reannotate", "call genes even in annotated GenBank")
    .option("-c, --clinker", "draw each cluster above its type's reference")
    .addOption(
      twoLetterOption("-ko", "--keep_output <0|1>", "0 writes no .faa and .gff, and is faster")
        .choices(["0", "1"]).default("1"),
    )
    .addOption(twoLetterOption("-ic", "--ignore_cutoffs", "count every significant hit"))
    .option("-v, --verbose", "say more")
    .option("--silent", "say nothing but errors")
    .action((flags: Flags) => run(flags, session));
  versionFlag(command);
  examples(
    command,
    "camlhmp ktypr --schema schemas/k -i genome.fasta --clinker",
    "camlhmp ktypr --schema schemas/k -i genomes -o run7 -p run7_ -ko 0",
  );
};

export const defineImportKtypr: DefineCommand = (parent, { log }) => {
  const command = parent.command("ktypr")
    .description("Make a profile schema from kTYPr's data folder")
    .argument("<folder>", "with hmms/, the three tables and reference_clusters.zip")
    .requiredOption("-o, --outdir <folder>", "where to write the schema")
    .option("--force", "overwrite an existing schema");
  verbosityFlags(command);
  examples(command, "camlhmp import ktypr kTYPr/ktypr/data -o schemas/k");

  command.action(async (database: string, flags: { outdir: string; force?: boolean }) => {
    const { importKtypr } = await import("@camlhmp/extract/ktypr");
    const { types, targets, references } = await importKtypr({ database, ...flags });
    const counts = `${types} types, ${targets} profiles and ${references} reference clusters`;
    log.info(`Wrote ${counts} to ${flags.outdir}`);
  });
};
