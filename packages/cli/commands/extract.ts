import { examples, verbosityFlags, versionFlag } from "../flags.ts";
import type { DefineCommand } from "../session.ts";

export const defineExtract: DefineCommand = (parent, { log }) => {
  const command = parent.command("extract")
    .description("Cut targets out of reference records")
    .requiredOption("-i, --path <folder>", "the folder of references, FASTA or GenBank")
    .requiredOption(
      "-t, --targets <table>",
      "a table with the columns file, format, accession, type, target, strand, start and stop",
    )
    .option("-o, --outdir <folder>", "where to write a FASTA for each target", "./camlhmp-extract");
  verbosityFlags(command);
  versionFlag(command);
  examples(command, "camlhmp extract -i references -t targets.tsv -o targets");

  command.action(
    async ({ path, targets, outdir }: Record<"path" | "targets" | "outdir", string>) => {
      const { extractTargets } = await import("@camlhmp/extract");
      const records = await extractTargets({
        references: path,
        table: targets,
        outdir,
        warn: (message) => log.warn(message),
      });
      for (const r of records) log.debug(`${r.id} ${r.description}: ${r.residues.length} bases`);
      const count = new Set(records.map(({ id }) => id)).size;
      log.info(`Wrote ${records.length} sequences of ${count} targets to ${outdir}`);
    },
  );
};
