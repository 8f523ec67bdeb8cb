import { isBlastInstalled } from "@camlhmp/engine-blast";
import { readGeneModel } from "@camlhmp/engine/prodigal";
import type { Finding, LocusSchema } from "@camlhmp/schema";
import type { SequenceRecord } from "@camlhmp/seq";
import { alphabetFault, readReferences } from "../blast/references.ts";
import type { LoadedSchema } from "../load_schema.ts";
import type { MethodOptions, RunContext } from "../mode.ts";
import { alignContigs } from "./align.ts";
import { filesOf, namesOf, namesWithoutSequence, withThresholds } from "./load_kit.ts";

/** Prodigal calls no shorter gene inside a contig. */
const SHORTEST_ORF = 90;

const warning = (message: string, path: Finding["path"]): Finding => (
  { severity: "warning", message, path }
);

function twinTypes({ types }: LocusSchema): Finding[] {
  const keys = types.map(({ genes }) => JSON.stringify(genes.toSorted()));
  return types.flatMap(({ name }, at): Finding[] => {
    const first = keys.indexOf(keys[at]!);
    const message = `nothing tells the types "${types[first]!.name}" and "${name}" apart`;
    return first < at ? [{ severity: "error", message, path: ["types", at, "name"] }] : [];
  });
}

function oddSequences(schema: LocusSchema, references: readonly SequenceRecord[]): Finding[] {
  const names = namesOf(schema);
  return references.flatMap(({ id, residues: { length } }) => {
    const path = names.get(id);
    if (!path) return [warning(`the sequence "${id}" belongs to no region`, ["regions"])];
    const [least, outcome] = schema.insertionSequences.includes(id)
      ? [schema.thresholds.insertionMinLength, "it is never counted"]
      : [SHORTEST_ORF, "it has no ORF"];
    const message = `a sequence of "${id}" has ${length} bases; under ${least}, ${outcome}`;
    return length < least ? [warning(message, path)] : [];
  });
}

/** Genes of different types may be alike, since their neighbours tell them apart. Others may not. */
async function lookalikes(
  schema: LocusSchema,
  references: readonly SequenceRecord[],
  signal?: AbortSignal,
): Promise<Finding[]> {
  const { minIdentity, minCoverage } = schema.thresholds;
  const names = namesOf(schema);
  const typesOf = (gene: string) =>
    new Set(schema.types.filter(({ genes }) => genes.includes(gene)));
  const listed = references.filter(({ id }) => names.has(id));
  const findings = new Map<string, Finding>();
  for (const hit of await alignContigs(listed, listed, signal)) {
    const other = listed[hit.contigIndex]!.id;
    const [ours, theirs] = [typesOf(hit.name), typesOf(other)];
    const identity = 100 * hit.matches / hit.length;
    const areRivals = ours.size > 0 && theirs.size > 0 && ours.isDisjointFrom(theirs);
    if (other === hit.name || identity < minIdentity || (areRivals && identity < 100)) continue;
    if (100 * hit.length < minCoverage * hit.referenceLength) continue;
    const message = `"${hit.name}" hits "${other}" at ${identity.toFixed(1)}% identity, ` +
      "so one may be taken for the other";
    findings.set(JSON.stringify([hit.name, other].sort()), warning(message, names.get(hit.name)!));
  }
  return [...findings.values()];
}

/** Faults in the types of a locus schema, and between it and its files. */
export async function checkLocusSchema(
  loaded: LoadedSchema<LocusSchema>,
  { minIdentity, minCoverage }: MethodOptions,
  { log, signal }: RunContext,
): Promise<Finding[]> {
  const schema = withThresholds(loaded.schema, { minIdentity, minCoverage });
  const files = filesOf(loaded);
  const references = await readReferences(files.references);
  const { records } = references;
  const findings = [
    ...twinTypes(schema),
    ...namesWithoutSequence(schema, records),
    ...oddSequences(schema, records),
  ];
  const addError = (message: string, key: string): void =>
    void findings.push({ severity: "error", message, path: ["engine", key] });
  if (files.model) {
    await readGeneModel(files.model).catch(({ message }) => addError(message, "training_file"));
  }
  const fault = alphabetFault(references, "blastn");
  if (fault) addError(fault, "references");
  else if (isBlastInstalled("blastn")) findings.push(...await lookalikes(schema, records, signal));
  else log.warn("blastn is not installed, so the genes were not compared with each other");
  return findings;
}
