import { SEARCH_TOOLS, type SearchTool } from "@camlhmp/engine";
import type { EngineChoice } from "@camlhmp/pipeline";
import { Option } from "commander";
import { alignTable } from "../align_table.ts";
import {
  engineFlag,
  examples,
  numberThat,
  parsePercent,
  type ThresholdFlags,
  verbosityFlags,
  versionFlag,
} from "../flags.ts";
import type { DefineCommand } from "../session.ts";
import { printToStderr, type Verbosity } from "../terminal.ts";

interface Flags extends Required<ThresholdFlags>, Verbosity {
  readonly input: string;
  readonly blast: SearchTool;
  readonly increment: number;
  readonly outdir: string;
  readonly prefix: string;
  readonly engine: EngineChoice;
  readonly force?: boolean;
}

const parseIncrement = numberThat("a number from 0.01 to 100", (n) => n >= 0.01 && n <= 100);

export const defineBlastThresholds: DefineCommand = (parent, { log, signal }) => {
  const command = parent.command("blast-thresholds")
    .description("Find the thresholds at which references are mistaken for each other")
    .requiredOption("-i, --input <file>", "the references")
    .addOption(
      new Option("-b, --blast <tool>", "the search").choices(SEARCH_TOOLS).default("blastn"),
    )
    .option("--min-pident <percent>", "the lowest identity to try", parsePercent, 70)
    .option("--min-coverage <percent>", "the lowest coverage to try", parsePercent, 70)
    .option("--increment <points>", "the step between tries", parseIncrement, 1)
    .option("-o, --outdir <folder>", "where to write", "./camlhmp-blast-thresholds")
    .option("-p, --prefix <name>", "names the table", "camlhmp")
    .addOption(engineFlag("BLAST+ where it is installed"))
    .option("--force", "overwrite existing results");
  verbosityFlags(command);
  versionFlag(command);
  examples(command, "camlhmp blast-thresholds -i targets.fasta -b blastn");

  command.action(async ({ blast: tool, minPident: minIdentity, ...flags }: Flags) => {
    const { findThresholds } = await import("@camlhmp/pipeline/blast");
    const { table, suggestion } = await findThresholds({
      ...flags,
      tool,
      minIdentity,
      log,
      signal,
    });
    if (!flags.silent) printToStderr(alignTable(table));
    const bounds = Object.entries({ pident: suggestion.identity, coverage: suggestion.coverage })
      .filter(([, figure]) => figure !== undefined).map(([name, figure]) => `${name}>${figure}`);
    log.info(
      bounds.length > 0
        ? `Suggested thresholds for specificity: ${bounds.join(" and ")}`
        : "No thresholds to suggest: no reference fails at a figure below 100",
    );
  });
};
