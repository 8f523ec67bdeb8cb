import { join } from "node:path";
import { InputError, pathKind } from "@camlhmp/io";
import { formatYaml } from "@camlhmp/schema";
import { readSequenceFile, type SequenceRecord } from "@camlhmp/seq";

/** hicap's database, as the parts of a schema. */
export interface HicapDatabase {
  /** The text of `schema.yaml`. */
  readonly yaml: string;
  readonly references: readonly SequenceRecord[];
  /** The path of Prodigal's training file. */
  readonly trainingFile: string;
}

export const REFERENCES_FILE = "references.fasta";
export const TRAINING_FILE = "prodigal_hi.bin";

const REGION_I = ["bexA", "bexB", "bexC", "bexD"];
const REGION_III = ["hcsA", "hcsB"];
/** How many genes each serotype has. Those of `a` are `acs1` to `acs4`. */
const SEROTYPES = { a: 4, b: 4, c: 4, d: 5, e: 8, f: 3 };
const INSERTION = { name: "IS1016", file: "IS1016V6" };
const COMMENT = `The cap locus of Haemophilus influenzae, from the database of hicap
(Stephen Watts and Kathryn Holt), whose licence, GPL-3.0, covers the files beside this one.`;

function requireFiles(folder: string): void {
  const kind = pathKind(folder);
  if (kind !== "folder") {
    throw new InputError(folder, kind === "missing" ? "no such folder" : "it is not a folder");
  }
  const types = Object.keys(SEROTYPES).map((letter) => `type_${letter}`);
  const missing = [...REGION_I, ...types, ...REGION_III, INSERTION.file]
    .map((stem) => `${stem}.fasta`).filter((name) => pathKind(join(folder, name)) !== "file");
  if (missing.length === 0) return;
  throw new InputError(folder, `not a whole hicap database: it lacks ${missing.join(", ")}`);
}

/** hicap's own serotypes, and any that a user has added as `type_NAME.fasta`. */
function serotypesIn(folder: string): [letter: string, usualGenes: number][] {
  const added = [...Deno.readDirSync(folder)]
    .flatMap(({ name }) => /^type_(.+)\.fasta$/.exec(name)?.[1] ?? [])
    .filter((letter) => !Object.hasOwn(SEROTYPES, letter)).sort();
  return [...Object.entries(SEROTYPES), ...added.map((letter): [string, number] => [letter, 0])];
}

function findTrainingFile(folder: string): string {
  // Not `join`, which would take ".." back along a symbolic link instead of out of its target.
  const found = [join(folder, TRAINING_FILE), `${folder}/../model/${TRAINING_FILE}`]
    .find((path) => pathKind(path) === "file");
  if (found) return found;
  const reason = `${TRAINING_FILE} is neither in this folder nor in ../model; give it with -m`;
  throw new InputError(folder, reason);
}

async function readGenes(path: string): Promise<readonly SequenceRecord[]> {
  const { records, alphabet } = await readSequenceFile(path);
  if (alphabet !== "dna") throw new InputError(path, "these are proteins, but DNA is needed");
  const empty = records.find(({ residues }) => residues.length === 0);
  if (empty) throw new InputError(path, `the record "${empty.id}" has no sequence`);
  return records;
}

/** A file that was cut short would otherwise make a partial locus look whole. */
function requireSerotypeGenes(path: string, ids: string[], letter: string, count: number): void {
  const usual = Array.from({ length: count }, (_, at) => `${letter}cs${at + 1}`);
  const missing = usual.filter((id) => !ids.includes(id));
  if (missing.length === 0 || missing.length === count) return;
  throw new InputError(path, `the file is incomplete: it lacks ${missing.join(", ")}`);
}

/** Reads hicap's database folder. Its training file is looked for unless one is given. */
export async function readHicapDatabase(
  folder: string,
  trainingFile?: string,
): Promise<HicapDatabase> {
  requireFiles(folder);
  const pathOf = (stem: string): string => join(folder, `${stem}.fasta`);
  const references: SequenceRecord[] = [];
  for (const id of [...REGION_I, ...REGION_III, INSERTION.name]) {
    const records = await readGenes(pathOf(id === INSERTION.name ? INSERTION.file : id));
    references.push(...records.map((record) => ({ ...record, id })));
  }
  const fixedIds = new Set(references.map(({ id }) => id));
  const types: { name: string; genes: string[] }[] = [];
  for (const [letter, count] of serotypesIn(folder)) {
    const name = `type_${letter}`;
    const records = await readGenes(pathOf(name));
    const genes = [...new Set(records.map(({ id }) => id))];
    requireSerotypeGenes(pathOf(name), genes, letter, count);
    const stray = genes.find((id) => fixedIds.has(id));
    if (stray) throw new InputError(pathOf(name), `"${stray}" is not a gene of region II`);
    references.push(...records);
    types.push({ name, genes });
  }
  const yaml = formatYaml({
    metadata: { id: "hicap", name: "Haemophilus influenzae cap locus", version: "1.0" },
    engine: { mode: "locus", references: REFERENCES_FILE, training_file: TRAINING_FILE },
    regions: [
      { name: "I", colour: "green", genes: REGION_I },
      { name: "II", colour: "red", genes: [...new Set(types.flatMap(({ genes }) => genes))] },
      { name: "III", colour: "yellow", genes: REGION_III },
    ],
    types,
    insertion_sequences: [INSERTION.name],
    not_found: "cap_not_found",
  }, COMMENT);
  return { yaml, references, trainingFile: trainingFile ?? findTrainingFile(folder) };
}
