import { Option } from "commander";
import { examples, parseCount, verbosityFlags } from "../flags.ts";
import type { DefineCommand } from "../session.ts";

interface SerocallFlags {
  readonly schema?: string;
  readonly output: string;
  readonly thread?: number;
}

const NO_SCHEMA =
  'error: give --schema or set CAML_SEROCALL_DB; "camlhmp import serocall" makes one';

export const defineSerocall: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("serocall")
    .description("Find the types in one run of reads, and how much of each, as SeroCall does")
    .argument("<R1>", "FASTQ, plain or gzip")
    .argument("[R2]", "its mates; leave it out for single-end reads")
    .option("-o, --output <prefix>", "write PREFIX_calls.txt and PREFIX_counts.txt", "sero")
    .option("-t, --thread <count>", "threads for BWA (default: every core)", parseCount)
    .addOption(new Option("-s, --schema <path>", "a reads schema").env("CAML_SEROCALL_DB"));
  verbosityFlags(command);
  examples(command, "camlhmp serocall -s schemas/pneumo -o swab7 swab7_R1.fq.gz swab7_R2.fq.gz");

  command.action(async (first: string, second: string | undefined, flags: SerocallFlags) => {
    const { schema, output: prefix, thread: threads } = flags;
    if (!schema) return command.error(NO_SCHEMA);
    const { serocall } = await import("@camlhmp/pipeline/reads");
    const reads = second === undefined ? [first] : [first, second];
    const { abundances, problems } = await serocall({
      schema,
      reads,
      prefix,
      threads,
      log,
      signal,
    });
    for (const problem of problems) log.warn(problem);
    const found = abundances.map(({ type, percent }) => `${type} ${percent}%`).join(", ");
    log.info(`${found || "No type"}; see ${prefix}_calls.txt`);
  });
};

export const defineImportSerocall: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("serocall")
    .description("Make a reads schema from SeroCall's database, and index it")
    .argument("<folder>", "SeroCall's builddata folder")
    .requiredOption("-o, --outdir <folder>", "where to write the schema")
    .option("--force", "overwrite an earlier schema");
  verbosityFlags(command);
  examples(command, "camlhmp import serocall SeroCall/builddata -o schemas/pneumo");

  command.action(async (source: string, { outdir, force }: { outdir: string; force?: boolean }) => {
    const { importSerocall } = await import("@camlhmp/extract/serocall");
    const { prepareReadsSchema } = await import("@camlhmp/pipeline/reads");
    const { BWA } = await import("@camlhmp/engine-bwa");
    const { isInstalled } = await import("@camlhmp/engine/process");
    const { types, decoys, sites } = await importSerocall({ source, outdir, force });
    log.info(`Wrote ${types} types, ${decoys} decoys and ${sites} difference sites to ${outdir}`);
    if (isInstalled(BWA)) await prepareReadsSchema({ schema: outdir, log, signal });
    else log.warn("bwa is not on the PATH; install it, and the first run will build the index");
  });
};
