import { join } from "node:path";
import { type ExternalTool, runTool, toolVersion } from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";
import { formatFasta } from "@camlhmp/seq";

/** BWA, as an external tool. */
export const BWA: ExternalTool = { command: "bwa", debian: "bwa", bioconda: "bwa" };

/** What the files of an index are called, before their endings. */
export const INDEX_NAME = "bwa";

/** The version of the BWA on the PATH. It rejects when there is none. */
export function bwaVersion(): Promise<string> {
  return toolVersion(BWA, []);
}

/** Writes BWA's index of the sequences into a folder. Each is known by its place in the list. */
export async function indexSequences(
  sequences: readonly Uint8Array[],
  folder: string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<void> {
  const name = `${INDEX_NAME}.fasta`;
  const records = sequences.map((residues, index) => ({ id: String(index), residues }));
  writeFiles(folder, [{ name, content: formatFasta(records) }]);
  await runTool(BWA, ["index", "-p", INDEX_NAME, name], { cwd: folder, signal });
  Deno.removeSync(join(folder, name));
}
