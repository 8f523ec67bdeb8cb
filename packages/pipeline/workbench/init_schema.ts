import { basename, join, resolve } from "node:path";
import { splitAlleleId } from "@camlhmp/classifier";
import { InputError, pathKind, refuseOverwrite, writeFiles } from "@camlhmp/io";
import type { BlastMode } from "@camlhmp/schema";
import { jsonSchema } from "@camlhmp/schema/json-schema";
import { formatFasta, type SequenceRecord } from "@camlhmp/seq";
import { hasLongReference, readReferences, targetOf } from "../blast/references.ts";
import { hasSequenceEnding } from "../inputs/sample_name.ts";

/** What {@link initSchema} starts from. */
export interface InitOptions {
  readonly folder: string;
  /** A file of targets, or a folder of them such as `extractTargets` writes. */
  readonly targets: string;
  /** Told from the targets when left out. */
  readonly mode?: BlastMode;
  readonly force?: boolean;
}

const MODE_NOTES: Readonly<Record<BlastMode, string>> = {
  targets: "A target is present when one alignment meets both thresholds.",
  regions: "A target is present when its alignments together cover enough of it.",
  alleles: "Each record is <target>_<allele>. The type is the allele ids joined by colons.",
};

/** A name as a YAML scalar, quoted unless it is plainly safe. */
function scalar(name: string): string {
  return /^[A-Za-z][\w.-]*$/.test(name) ? name : JSON.stringify(name);
}

function typesSection(names: readonly string[]): string {
  return `
# An alias names a set of targets, and can stand wherever a target can.
# aliases:
#   - { name: core genes, targets: [${names.slice(0, 2).join(", ")}] }

# A type passes when all its targets are present and none of its excludes.
# To start with, each target is a type of its own. Replace these with your types.
types:
${names.map((name) => `  - { name: ${name}, targets: [${name}], excludes: [] }`).join("\n")}
`;
}

function schemaText(id: string, tool: string, mode: BlastMode, targets: readonly string[]): string {
  const names = targets.map(scalar);
  return `# yaml-language-server: $schema=schema.json
# After each change, run: camlhmp check ${/^[\w.-]+$/.test(id) ? id : "FOLDER"}
metadata:
  id: ${scalar(id)} # names the schema in results
  name: ${scalar(id)}
  description: ""
  version: "0.1" # change it whenever calls may change
  curators: []

engine:
  tool: ${tool} # blastn for DNA targets, tblastn for proteins
  # ${MODE_NOTES[mode]}
  mode: ${mode}
  references: targets.fasta
  params: # "camlhmp blast-thresholds" shows how low these can safely go
    min_pident: 95
    min_coverage: 95

# The ids in targets.fasta. Several records may share one; a hit to any of them counts.
targets:
${names.map((name) => `  - ${name}`).join("\n")}
${mode === "alleles" ? "" : typesSection(names)}`;
}

function guessMode(records: readonly SequenceRecord[]): BlastMode {
  const ids = new Set(records.map(({ id }) => id));
  const parts = [...ids].map(splitAlleleId);
  const areNumbered = parts.every((part) => part && /^\d+$/.test(part.allele));
  if (areNumbered && new Set(parts.map((part) => part!.target)).size < ids.size) return "alleles";
  return hasLongReference(records) ? "regions" : "targets";
}

function targetFiles(path: string): string[] {
  if (pathKind(path) !== "folder") return [path];
  const names = [...Deno.readDirSync(path)].map(({ name }) => name).filter(hasSequenceEnding)
    .sort();
  if (names.length === 0) throw new InputError(path, "the folder has no sequence files");
  return names.map((name) => join(path, name));
}

/** Writes a commented schema that works as it is, with its targets. Gives the YAML's path. */
export async function initSchema({ folder, targets, mode, force }: InitOptions): Promise<string> {
  const read = await Promise.all(targetFiles(targets).map(readReferences));
  const [first] = read;
  const odd = read.find(({ alphabet }) => alphabet !== first!.alphabet);
  if (odd) throw new InputError(targets, `${first!.source} and ${odd.source} mix DNA and protein`);
  const records = read.flatMap((file) => file.records);
  const chosen = mode ?? guessMode(records);
  const unnamed = records.find(({ id }) => !targetOf(id, chosen));
  if (unnamed) throw new InputError(targets, `the id "${unnamed.id}" is not <target>_<allele>`);

  const names = [...new Set(records.map(({ id }) => targetOf(id, chosen)))];
  const tool = first!.alphabet === "dna" ? "blastn" : "tblastn";
  const isInPlace = resolve(targets) === resolve(folder, "targets.fasta");
  const files = [
    { name: "schema.yaml", content: schemaText(basename(resolve(folder)), tool, chosen, names) },
    { name: "schema.json", content: `${JSON.stringify(jsonSchema(), null, 2)}\n` },
    ...isInPlace ? [] : [{ name: "targets.fasta", content: formatFasta(records) }],
  ];
  if (!force) refuseOverwrite(folder, files.map(({ name }) => name));
  writeFiles(folder, files);
  return join(folder, "schema.yaml");
}
