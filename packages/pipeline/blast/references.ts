import { splitAlleleId } from "@camlhmp/classifier";
import { alphabetsOf, type SearchTool, SHORT_TARGET_SEARCH } from "@camlhmp/engine";
import { InputError, pathKind, sha256 } from "@camlhmp/io";
import type { BlastMode, BlastSchema } from "@camlhmp/schema";
import { didYouMean } from "@camlhmp/schema/names";
import {
  parseSequenceFile,
  readSequenceBytes,
  type SequenceFile,
  type SequenceRecord,
} from "@camlhmp/seq";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";
import type { Logger } from "../logger.ts";

/** The reference sequences of a schema. */
export interface References extends SequenceFile {
  readonly sha256: string;
}

const FASTA_ENDINGS = [".fasta", ".fa", ".fna", ".faa", ".fas"].flatMap((e) => [e, `${e}.gz`]);
const LONGEST_GENE = 10_000;

/** `engine.references`, else `targets`, else `targets.fasta` or the YAML's namesake beside it. */
export function findReferences(loaded: LoadedSchema<BlastSchema>, targets?: string): string {
  const { references } = loaded.schema.engine;
  if (references !== undefined) return besideSchema(loaded, references);
  const stem = loaded.path.replace(/\.ya?ml$/i, "");
  const found = targets ?? [besideSchema(loaded, "targets"), stem]
    .flatMap((base) => FASTA_ENDINGS.map((ending) => base + ending))
    .find((path) => pathKind(path) === "file");
  if (found !== undefined) return found;
  const advice = "set engine.references, give --targets, or put targets.fasta beside it";
  throw new InputError(loaded.path, `cannot find the schema's references; ${advice}`);
}

export async function readReferences(path: string): Promise<References> {
  const bytes = await readSequenceBytes(path);
  const file = parseSequenceFile(bytes, path);
  const empty = file.records.find(({ residues }) => residues.length === 0);
  if (empty) throw new InputError(path, `the record "${empty.id}" has no sequence`);
  return { ...file, sha256: sha256(bytes) };
}

/** The target that a reference stands for. */
export function targetOf(id: string, mode: BlastMode): string {
  return mode === "alleles" ? splitAlleleId(id)?.target ?? "" : id;
}

/** Whether some reference is too long to be a gene, and so is likely to align in pieces. */
export function hasLongReference(records: readonly SequenceRecord[]): boolean {
  return records.some(({ residues }) => residues.length > LONGEST_GENE);
}

/** The mode that the references suggest, and why. */
export function inferMode(
  schema: BlastSchema,
  { records }: References,
): { mode: BlastMode; reason: string } {
  const targets = new Set(schema.targets);
  const namesATarget = records.some(({ id }) => targets.has(id));
  if (!namesATarget && records.some(({ id }) => targets.has(targetOf(id, "alleles")))) {
    return { mode: "alleles", reason: "the record ids are <target>_<allele>" };
  }
  return hasLongReference(records)
    ? { mode: "regions", reason: "a reference is longer than 10 kb" }
    : { mode: "targets", reason: "no reference is longer than 10 kb" };
}

/** Why the references cannot serve a tool, if they cannot. */
export function alphabetFault({ alphabet }: SequenceFile, tool: SearchTool): string | undefined {
  const needed = alphabetsOf(tool).targets;
  const word = { dna: "DNA", protein: "protein" };
  return alphabet === needed
    ? undefined
    : `${tool} needs ${word[needed]} references, but found ${word[alphabet]}`;
}

/** A sentence for each target that has no sequence. Such a target would be absent in silence. */
export function targetsWithoutSequence(
  { targets }: BlastSchema,
  { records }: References,
  mode: BlastMode,
): Map<string, string> {
  const found = new Set(records.map(({ id }) => targetOf(id, mode)));
  const spare = found.difference(new Set(targets));
  const form = mode === "alleles" ? " (ids must be <target>_<allele>)" : "";
  return new Map(
    targets.filter((target) => !found.has(target)).map((target) => [
      target,
      `the target "${target}" has no sequence${form}${didYouMean(target, spare)}`,
    ]),
  );
}

/** Why no search can find a reference, if none can. */
export function lengthFault(
  { id, residues }: SequenceRecord,
  tool: SearchTool,
): string | undefined {
  const { minLength } = SHORT_TARGET_SEARCH;
  if (tool !== "blastn" || residues.length >= minLength) return undefined;
  return `a sequence of "${id}" has ${residues.length} bases; under ${minLength}, it is never found`;
}

/** Throws unless the references fit the schema, and warns of a target that cannot be found. */
export function requireFit(
  schema: BlastSchema,
  references: References,
  mode: BlastMode,
  log: Logger,
): void {
  const missing = targetsWithoutSequence(schema, references, mode);
  const [first] = missing.values();
  const others = [...missing.keys()].slice(1);
  const more = others.length > 0
    ? ` (${others.length} more: ${others.slice(0, 9).join(", ")})`
    : "";
  const fault = alphabetFault(references, schema.engine.tool) ?? (first && first + more);
  if (fault) throw new InputError(references.source, fault);
  for (const records of Map.groupBy(references.records, ({ id }) => id).values()) {
    const faults = records.map((record) => lengthFault(record, schema.engine.tool));
    if (faults.every(Boolean)) log.warn(`${references.source}: ${faults[0]}`);
  }
}
