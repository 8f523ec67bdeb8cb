import type { EngineChoice } from "@camlhmp/pipeline";
import { VERSION } from "@camlhmp/pipeline/version";
import type { BlastMode } from "@camlhmp/schema";
import { type Command, Option } from "commander";
import { alignTable } from "../align_table.ts";
import {
  engineFlag,
  examples,
  type ThresholdFlags,
  thresholdFlags,
  verbosityFlags,
} from "../flags.ts";
import type { DefineCommand, Session } from "../session.ts";
import { printToStderr, type Verbosity } from "../terminal.ts";

interface Variant {
  readonly name: string;
  readonly mode: BlastMode;
  readonly summary: string;
  readonly hitTableName?: string;
}

interface Flags extends ThresholdFlags, Verbosity {
  readonly input?: string;
  readonly yaml?: string;
  readonly targets?: string;
  readonly outdir: string;
  readonly prefix: string;
  readonly engine: EngineChoice;
  readonly force?: boolean;
  readonly version?: boolean;
}

const EARLY = { hitTableName: "blast" };
const VARIANTS: readonly Variant[] = [
  { name: "blast-targets", mode: "targets", summary: "Type one sample by the genes it has" },
  { name: "blast-regions", mode: "regions", summary: "Type one sample by the regions it covers" },
  { name: "blast-alleles", mode: "alleles", summary: "Name one sample's allele at each locus" },
  { name: "blast", mode: "targets", summary: "The early name of blast-targets", ...EARLY },
  { name: "blast-region", mode: "regions", summary: "The early name of blast-regions", ...EARLY },
];

/** Pipelines parse these lines, so nothing else may be printed with them. */
async function printVersions(yaml: string | undefined): Promise<void> {
  const { loadSchema } = await import("@camlhmp/pipeline/blast");
  const metadata = yaml ? (await loadSchema(yaml)).schema.metadata : undefined;
  printToStderr(`camlhmp, version ${VERSION}\n`);
  if (metadata) printToStderr(`schema ${metadata.id}, version ${metadata.version}\n`);
}

async function run(variant: Variant, command: Command, { log, signal }: Session): Promise<void> {
  const { input, yaml, minPident: minIdentity, ...flags } = command.opts<Flags>();
  if (flags.version) return printVersions(yaml);
  if (!input) return command.error("error: required option '-i, --input <file>' not specified");
  if (!yaml) return command.error("error: required option '-y, --yaml <file>' not specified");
  const { typeToFiles } = await import("@camlhmp/pipeline/blast");
  const targets = flags.targets || undefined;
  const options = { ...flags, ...variant, input, schema: yaml, targets, minIdentity, log, signal };
  const [columns, cells] = (await typeToFiles(options)).tables.result;
  if (!flags.silent) printToStderr(alignTable(columns!.map((name, at) => [name, cells![at]!])));
}

/** Python camlhmp's typing commands. */
export const defineBlastCommands: DefineCommand = (parent, session) => {
  for (const variant of VARIANTS) {
    const command = parent.command(variant.name).description(variant.summary)
      .option("-i, --input <file>", "the assembly: FASTA, GenBank or GFF3, gzipped or not")
      .addOption(new Option("-y, --yaml <file>", "the schema").env("CAML_YAML"))
      .addOption(new Option("-t, --targets <file>", "the references").env("CAML_TARGETS"))
      .option("-o, --outdir <folder>", "where to write", "./")
      .option("-p, --prefix <name>", "starts each file's name, and names the sample", "camlhmp");
    thresholdFlags(command);
    command.addOption(engineFlag("BLAST+ where it is installed"))
      .option("--force", "overwrite existing results");
    verbosityFlags(command);
    command.option("-V, --version", "print the versions of camlhmp and of the schema")
      .action(() => run(variant, command, session));
    examples(command, `camlhmp ${variant.name} -i S1.fna.gz -y schema.yaml -t targets.fasta -p S1`);
  }
};
