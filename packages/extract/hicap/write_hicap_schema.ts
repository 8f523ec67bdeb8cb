import { readBytes, refuseOverwrite, writeFiles } from "@camlhmp/io";
import { formatFasta } from "@camlhmp/seq";
import { type HicapDatabase, REFERENCES_FILE, TRAINING_FILE } from "./read_hicap_database.ts";

/** Writes a self-contained schema folder: all of it, or nothing. `force` overwrites an earlier one. */
export async function writeHicapSchema(
  { yaml, references, trainingFile }: HicapDatabase,
  outdir: string,
  { force = false }: { force?: boolean } = {},
): Promise<void> {
  const files = [
    { name: "schema.yaml", content: yaml },
    { name: REFERENCES_FILE, content: formatFasta(references, 80) },
    { name: TRAINING_FILE, content: await readBytes(trainingFile) },
  ];
  if (!force) refuseOverwrite(outdir, files.map(({ name }) => name));
  writeFiles(outdir, files);
}
