import { join } from "node:path";
import { type OutputFile, readBytes, writeFiles } from "@camlhmp/io";
import { formatFasta, type SequenceRecord } from "@camlhmp/seq";
import { type ExternalTool, runTool, toolVersion, withScratchFolder } from "../process/mod.ts";

/** Prodigal, as an external tool. */
export const PRODIGAL: ExternalTool = {
  command: "prodigal",
  debian: "prodigal",
  bioconda: "prodigal",
};

/** What training and calling have in common. */
export interface ProdigalOptions {
  /** Builds no gene across a run of N (`-m`). */
  readonly maskUnknown?: boolean;
  /** Lets no gene run off a contig's end (`-c`). */
  readonly closedEnds?: boolean;
  readonly signal?: AbortSignal;
}

/** Prodigal reads at most 10,000 characters of a line. */
const LINE_WIDTH = 5000;

/** The version of the installed Prodigal. */
export function prodigalVersion(): Promise<string> {
  return toolVersion(PRODIGAL, ["-v"]);
}

/**
 * Runs Prodigal on contigs named by their index, in a folder that also holds `files`. It gives the
 * standard output, and the file called `result` that `args` ask for.
 */
export function runProdigal(
  contigs: readonly SequenceRecord[],
  { args, files = [], result }: { args: string[]; files?: OutputFile[]; result: string },
  { maskUnknown, closedEnds, signal }: ProdigalOptions,
): Promise<{ printed: Uint8Array; result: Uint8Array }> {
  // Prodigal stops reading, in silence, at the first empty record.
  const neutral = contigs.map(({ residues }, index) => ({ id: `c${index}`, residues }))
    .filter(({ residues }) => residues.length > 0);
  const flags = [...(maskUnknown ? ["-m"] : []), ...(closedEnds ? ["-c"] : [])];
  return withScratchFolder(async (cwd) => {
    writeFiles(cwd, [{ name: "in.fasta", content: formatFasta(neutral, LINE_WIDTH) }, ...files]);
    const all = ["-q", "-i", "in.fasta", ...flags, ...args];
    const printed = await runTool(PRODIGAL, all, { cwd, signal });
    return { printed, result: await readBytes(join(cwd, result)) };
  });
}
