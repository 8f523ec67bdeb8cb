import { type GeneModel, readGeneModel } from "@camlhmp/engine/prodigal";
import { InputError } from "@camlhmp/io";
import { didYouMean, type Finding, type LocusSchema, type LocusThresholds } from "@camlhmp/schema";
import type { SequenceRecord } from "@camlhmp/seq";
import { alphabetFault, readReferences } from "../blast/references.ts";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";

/** A schema with its files read. */
export interface LocusKit {
  readonly schema: LocusSchema;
  readonly references: readonly SequenceRecord[];
  readonly model?: GeneModel;
}

/** Each name that needs a reference, and where the schema gives it. */
export function namesOf(schema: LocusSchema): Map<string, Finding["path"]> {
  return new Map([
    ...schema.regions.flatMap(({ genes }, region) =>
      genes.map((name, at): [string, Finding["path"]] => [name, ["regions", region, "genes", at]])
    ),
    ...schema.insertionSequences.map((name, at) => [name, ["insertion_sequences", at]] as const),
  ]);
}

/** An error for each name that has no sequence. Such a gene would be missing in silence. */
export function namesWithoutSequence(
  schema: LocusSchema,
  references: readonly SequenceRecord[],
): Finding[] {
  const names = namesOf(schema);
  const ids = new Set(references.map(({ id }) => id));
  return [...names].filter(([name]) => !ids.has(name)).map(([name, path]) => {
    const message = `"${name}" has no sequence${didYouMean(name, ids.difference(names))}`;
    return { severity: "error", message, path };
  });
}

/** A schema with those of the thresholds that are set. */
export function withThresholds(schema: LocusSchema, given: Partial<LocusThresholds>): LocusSchema {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...schema, thresholds: { ...schema.thresholds, ...Object.fromEntries(set) } };
}

/** The paths of a schema's files. */
export function filesOf(loaded: LoadedSchema<LocusSchema>): { references: string; model?: string } {
  const { references, trainingFile } = loaded.schema.engine;
  const model = trainingFile === undefined ? undefined : besideSchema(loaded, trainingFile);
  return { references: besideSchema(loaded, references), model };
}

/** Reads a schema's files, and throws unless they fit it. */
export async function loadKit(
  schema: LocusSchema,
  files: ReturnType<typeof filesOf>,
): Promise<LocusKit> {
  const references = await readReferences(files.references);
  const fault = alphabetFault(references, "blastn") ??
    namesWithoutSequence(schema, references.records)[0]?.message;
  if (fault) throw new InputError(references.source, fault);
  const model = files.model === undefined ? undefined : await readGeneModel(files.model);
  return { schema, references: references.records, model };
}
