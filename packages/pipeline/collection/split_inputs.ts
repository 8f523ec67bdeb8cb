import { resolve } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { InputError, pathKind, writeFiles } from "@camlhmp/io";
import { formatCsv } from "@camlhmp/io/format-table";
import { type Input, resolveInputs } from "../inputs/resolve_inputs.ts";
import { type Logger, NO_LOG } from "../logger.ts";
import type { SampleSource } from "../sample.ts";

/** What {@link splitInputs} divides. */
export interface SplitOptions {
  /** As for `typeSamples`, but no pipes. */
  readonly inputs: readonly Input[];
  /** Samples in each shard. */
  readonly size: number;
  /** A new or empty folder. */
  readonly outdir: string;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
}

/** A sample's content decides how it is read, so any single file may stand under `fasta`. */
function sheetRow({ name, files }: SampleSource): string[] {
  const [first = "", second = ""] = files.map(({ path, label }) => {
    if (path !== label) throw new InputError(label, "a pipe cannot be put in a shard");
    return resolve(path);
  });
  return second ? [name, "", first, second] : [name, first, "", ""];
}

/** Writes the inputs as sample sheets, `000001.csv` and on, and gives the sheets' names. */
export function splitInputs(options: SplitOptions): Promise<string[]> {
  const { inputs, size, outdir, log = NO_LOG, signal } = options;
  return withScratchFolder(async (spoolFolder) => {
    if (!(size >= 1)) throw new RangeError(`cannot split into shards of ${size} samples`);
    // A sheet left from an earlier split would be typed as one more shard.
    if (
      pathKind(outdir) === "folder" && [...Deno.readDirSync(outdir)].some((e) => e.name[0] !== ".")
    ) {
      throw new InputError(outdir, "the folder for the shards is not empty");
    }
    const rows = (await resolveInputs(inputs, spoolFolder, { log, signal })).map(sheetRow);
    const header = ["sample", "fasta", "fastq_1", "fastq_2"];
    const sheets = Array.from({ length: Math.ceil(rows.length / size) }, (_, shard) => ({
      name: `${String(shard + 1).padStart(6, "0")}.csv`,
      content: formatCsv([header, ...rows.slice(shard * size, (shard + 1) * size)]),
    }));
    writeFiles(outdir, sheets);
    return sheets.map(({ name }) => name);
  });
}
