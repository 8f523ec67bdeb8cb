import { classifyRegions, type Thresholds, thresholdsFor } from "@camlhmp/classifier";
import { alphabetsOf, type Engine, type Hit, passesFilters } from "@camlhmp/engine";
import { type BlastMode, type BlastSchema, type Finding, lintTypes } from "@camlhmp/schema";
import { residuesToText, type SequenceRecord, textToResidues, translate } from "@camlhmp/seq";
import type { LoadedSchema } from "../load_schema.ts";
import type { MethodOptions, RunContext } from "../mode.ts";
import { chooseEngine } from "./choose_engine.ts";
import {
  alphabetFault,
  findReferences,
  inferMode,
  lengthFault,
  readReferences,
  type References,
  targetOf,
  targetsWithoutSequence,
} from "./references.ts";

/** A schema with its references, as the checks see it. */
interface Subject {
  readonly schema: BlastSchema;
  readonly references: References;
  readonly mode: BlastMode;
  readonly thresholds: Thresholds;
}

/** Alleles of a locus are alike, so a few stand for thousands when loci are compared. */
const ALLELES_COMPARED = 3;
const AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";
const CODONS = "GCTTGTGATGAATTTGGTCATATTAAACTGATGAATCCGCAGCGTAGCACCGTTTGGTAT";

function about({ schema }: Subject, target: string, message: string): Finding {
  const index = schema.targets.indexOf(target);
  return { severity: "warning", message, path: index < 0 ? ["targets"] : ["targets", index] };
}

function unlistedSequences(subject: Subject): Finding[] {
  const { schema, references, mode } = subject;
  const listed = new Set(schema.targets);
  const spare = references.records.filter(({ id }) => !listed.has(targetOf(id, mode)));
  return [...Map.groupBy(spare, ({ id }) => targetOf(id, mode) || id).values()].map(([record]) =>
    about(subject, "", `the sequence "${record!.id}" in ${references.source} belongs to no target`)
  );
}

function identicalAlleles(subject: Subject): Finding[] {
  const locus = ({ id }: SequenceRecord): string => targetOf(id, "alleles");
  const key = (record: SequenceRecord): string =>
    `${locus(record)} ${residuesToText(record.residues)}`;
  return [...Map.groupBy(subject.references.records, key).values()].flatMap((twins) => {
    const ids = [...new Set(twins.map(({ id }) => `"${id}"`))];
    const message = `the alleles ${
      ids.join(" and ")
    } are identical, so neither is ever called alone`;
    return ids.length > 1 ? [about(subject, locus(twins[0]!), message)] : [];
  });
}

/** A reference as it would appear in a sample, which for two of the tools is in the other alphabet. */
function asSample({ id, residues }: SequenceRecord, { engine }: BlastSchema): SequenceRecord {
  const { targets, sample } = alphabetsOf(engine.tool);
  if (targets === sample) return { id, residues };
  if (sample === "protein") return { id, residues: translate(residues) };
  const codons = [...residuesToText(residues)].map((letter) => AMINO_ACIDS.indexOf(letter))
    .map((index) => index < 0 ? "NNN" : CODONS.slice(index * 3, index * 3 + 3));
  return { id, residues: textToResidues(codons.join("")) };
}

function targetsFoundBy(hits: readonly Hit[], { schema, mode, thresholds }: Subject): string[] {
  if (mode !== "regions") {
    return hits.filter((hit) => passesFilters(hit, thresholds)).map((h) =>
      targetOf(h.qseqid, mode)
    );
  }
  return classifyRegions(schema, hits, thresholds).targets
    .filter(({ state }) => state === "present").map(({ name }) => name);
}

async function crossHits(subject: Subject, engine: Engine, run: RunContext): Promise<Finding[]> {
  const { schema, references, mode, thresholds } = subject;
  const byTarget = Map.groupBy(references.records, ({ id }) => targetOf(id, mode));
  const compared = schema.targets.flatMap((target) =>
    byTarget.get(target)?.slice(0, mode === "alleles" ? ALLELES_COMPARED : Infinity) ?? []
  );
  const hits = await engine.prepare(compared, schema.engine.tool)
    .search(compared.map((record) => asSample(record, schema)), { signal: run.signal });
  const figures = `${thresholds.minIdentity}% identity and ${thresholds.minCoverage}% coverage`;
  const findings = new Map<string, Finding>();
  for (const onOne of Map.groupBy(hits, ({ subjectIndex }) => subjectIndex).values()) {
    const host = targetOf(onOne[0]!.sseqid, mode);
    for (const target of targetsFoundBy(onOne, subject).filter((found) => found !== host)) {
      const message = `the target "${target}" hits "${host}" at ${figures}, so it is found with it`;
      findings.set(message, about(subject, target, message));
    }
  }
  return [...findings.values()];
}

/** What has bitten curators: faults in the types' logic, and between schema and references. */
export async function checkBlastSchema(
  loaded: LoadedSchema<BlastSchema>,
  options: MethodOptions,
  run: RunContext,
): Promise<Finding[]> {
  const { schema } = loaded;
  const { tool } = schema.engine;
  const references = await readReferences(findReferences(loaded, options.targets));
  const mode = options.mode as BlastMode | undefined ?? schema.engine.mode ??
    inferMode(schema, references).mode;
  const subject = { schema, references, mode, thresholds: thresholdsFor(schema, options) };

  const findings = [...lintTypes(schema), ...unlistedSequences(subject)];
  for (const [target, message] of targetsWithoutSequence(schema, references, mode)) {
    findings.push({
      ...about(subject, target, `${references.source}: ${message}`),
      severity: "error",
    });
  }
  for (const record of references.records) {
    const tooShort = lengthFault(record, tool);
    if (tooShort) findings.push(about(subject, targetOf(record.id, mode), tooShort));
  }
  if (mode === "alleles") findings.push(...identicalAlleles(subject));
  else if (schema.types.length === 0) {
    findings.push({ severity: "warning", message: "the schema has no types to call", path: [] });
  }
  const fault = alphabetFault(references, tool);
  if (fault) return [...findings, { severity: "error", message: fault, path: ["engine", "tool"] }];
  const engine = await chooseEngine(tool, options.engine ?? "auto", "builtin", run.log);
  return [...findings, ...await crossHits(subject, engine, run)];
}
