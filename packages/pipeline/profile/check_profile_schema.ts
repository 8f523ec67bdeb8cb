import { classifyProfiles, type ProfileVerdict } from "@camlhmp/classifier/profile";
import { InputError } from "@camlhmp/io";
import type { Finding, GeneSet, Path, ProfileSchema } from "@camlhmp/schema";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";
import type { RunContext } from "../mode.ts";
import type { SampleGene } from "./genes/sample_genes.ts";
import { type LibraryEntry, prepareLibrary } from "./profile_library.ts";
import { readReference } from "./read_reference.ts";
import { ProfileSearcher, type SearchRun } from "./search/profile_searcher.ts";

const error = (message: string, ...path: Path): Finding => ({ severity: "error", message, path });
const warning = (message: string, ...path: Path): Finding => (
  { severity: "warning", message, path }
);

/** A fault in a file as a finding. Anything else is thrown on. */
function asFinding(fault: unknown, ...path: Path): Finding {
  if (fault instanceof InputError) return error(fault.message, ...path);
  throw fault;
}

function unusedTargets({ anchor, conserved, targets, types }: ProfileSchema): Finding[] {
  const used = new Set([anchor?.target, ...[...conserved, ...types].flatMap((set) => set.targets)]);
  return targets.flatMap(({ name }, index) =>
    used.has(name) ? [] : warning(`no type or conserved set uses "${name}"`, "targets", index)
  );
}

/** A type within another is no fault in itself, since the larger one then has the higher sum. */
function twinTypes({ targets, types }: ProfileSchema): Finding[] {
  const scored = new Set(targets.filter(({ scored }) => scored).map(({ name }) => name));
  const scoredOf = (type: GeneSet): string[] => type.targets.filter((t) => scored.has(t)).sort();
  const groups = Map.groupBy(types.entries(), ([, type]) => JSON.stringify(scoredOf(type)));
  return [...groups.values()].flatMap(([first, ...others]) =>
    others.map(([index, { name }]) => {
      const message = `nothing scored tells the types "${first![1].name}" and "${name}" apart`;
      return error(message, "types", index, "name");
    })
  );
}

function profileFaults({ schema, library }: ProfileSearcher): Finding[] {
  return library.flatMap(({ name, sha256, consensus: { length } }, index) => {
    const twin = library.find((other) => other.sha256 === sha256)!.name;
    return [
      twin !== name && `"${twin}" and "${name}" have the same profile`,
      length > schema.maxProteinLength &&
      `the profile of "${name}" has ${length} positions, more than max_protein_length`,
    ].flatMap((message) => message ? warning(message, "targets", index) : []);
  });
}

/** Types a few genes with the profiles that they resemble, and those of `own`. */
async function typeGenes(
  searcher: ProfileSearcher,
  genes: readonly SampleGene[],
  own: GeneSet,
  run: SearchRun,
): Promise<ProfileVerdict> {
  const names = searcher.seed(genes).names.union(new Set(own.targets));
  return classifyProfiles(searcher.schema, {
    genes,
    hits: await searcher.search(names, genes, run),
  });
}

/** A profile's consensus scores about as high as any protein can. */
async function unreachableCutoffs(searcher: ProfileSearcher, run: SearchRun): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [index, { name, cutoff, consensus }] of searcher.library.entries()) {
    const [hit] = await searcher.search(new Set([name]), [{ protein: consensus }], run);
    if (hit && hit.score > cutoff) continue;
    const figures = `its profile's own consensus scores ${hit?.score ?? 0}, not over ${cutoff}`;
    findings.push(error(`"${name}" cannot be found: ${figures}`, "targets", index, "cutoff"));
  }
  return findings;
}

/** A type's reference cluster, or else its profiles' consensus, must come out as that type. */
async function mistakenTypes(
  loaded: LoadedSchema<ProfileSchema>,
  searcher: ProfileSearcher,
  { log, ...run }: RunContext & SearchRun,
): Promise<Finding[]> {
  const exampleOf = async ({ reference, targets }: GeneSet): Promise<readonly SampleGene[]> =>
    reference
      ? (await readReference(besideSchema(loaded, reference), (note) => log.warn(note))).genes
      : searcher.library.filter(({ name }) => targets.includes(name))
        .map(({ name, consensus }) => ({ id: name, protein: consensus }));
  const findings: Finding[] = [];
  for (const [index, type] of loaded.schema.types.entries()) {
    const path = ["types", index, type.reference ? "reference" : "name"];
    try {
      const verdict = await typeGenes(searcher, await exampleOf(type), type, run);
      if (verdict.type === type.name && verdict.types[0]!.complete) continue;
      const example = `the ${type.reference ? "reference" : "consensus"} of "${type.name}"`;
      const outcome = [`types as "${verdict.type}"`, ...verdict.problems].join("; ");
      findings.push(warning(`${example} ${outcome}`, ...path));
    } catch (fault) {
      findings.push(asFinding(fault, ...path));
    }
  }
  return findings;
}

/** Faults in the logic of the types, in the profiles and their cut-offs, and in the references. */
export async function checkProfileSchema(
  loaded: LoadedSchema<ProfileSchema>,
  { log, signal }: RunContext,
): Promise<Finding[]> {
  const { schema } = loaded;
  const findings = [...unusedTargets(schema), ...twinTypes(schema)];
  const library: LibraryEntry[] = [];
  for (const [index, target] of schema.targets.entries()) {
    await prepareLibrary(loaded, signal, [target]).then(
      (entries) => library.push(...entries),
      (fault) => findings.push(asFinding(fault, "targets", index)),
    );
  }
  if (library.length < schema.targets.length) return findings;

  const searcher = new ProfileSearcher(schema, library);
  const run = { threads: 1, signal };
  return [
    ...findings,
    ...profileFaults(searcher),
    ...await unreachableCutoffs(searcher, run),
    ...await mistakenTypes(loaded, searcher, { ...run, log }),
  ];
}
