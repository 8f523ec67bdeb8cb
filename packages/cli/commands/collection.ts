import { examples, parseCount, verbosityFlags } from "../flags.ts";
import type { DefineCommand } from "../session.ts";

const collection = () => import("@camlhmp/pipeline/collection");

export const defineReport: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("report")
    .description("Build report.html again from results.jsonl")
    .argument("<folder>", "a folder of results")
    .action(async (folder: string) => {
      log.info(`Wrote ${await (await collection()).writeReport(folder, signal)}`);
    });
  verbosityFlags(command);
  examples(command, "camlhmp report camlhmp-results");
};

export const defineSplit: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("split")
    .description("Divide inputs into sample sheets, to type as shards")
    .argument("<input...>", "files, folders, lists of paths, or sample sheets")
    .requiredOption("-o, --outdir <folder>", "a new or empty folder for the sheets")
    .option("--size <count>", "samples in each shard", parseCount, 1000)
    .action(async (inputs: string[], flags: { outdir: string; size: number }) => {
      const sheets = await (await collection()).splitInputs({ ...flags, inputs, log, signal });
      log.info(`Wrote ${sheets.length} sheets to ${flags.outdir}`);
    });
  verbosityFlags(command);
  examples(command, "camlhmp split samples.tsv --size 5000 -o sheets");
};

export const defineMerge: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("merge")
    .description("Join the results of shards, as if one run had made them")
    .argument("<folder...>", "folders of results, in order")
    .option("-o, --outdir <folder>", "where to write", "camlhmp-results")
    .option("--no-samples", "leave each sample's own files in its shard")
    .option("--force", "overwrite existing results")
    .action(
      async (folders: string[], flags: { outdir: string; samples: boolean; force?: boolean }) => {
        const count = await (await collection()).mergeResults({ ...flags, folders, signal });
        log.info(`Merged ${count} samples into ${flags.outdir}`);
      },
    );
  verbosityFlags(command);
  examples(command, "camlhmp merge shards/* -o results");
};
