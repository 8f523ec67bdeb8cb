/** The corpus's cap locus, and ways to damage it. */
import { classifyLocus } from "@camlhmp/classifier/locus";
import { readGeneModel } from "@camlhmp/engine/prodigal";
import { readHicapDatabase } from "@camlhmp/extract/hicap";
import { locusTable } from "@camlhmp/report/locus";
import { parseSchema } from "@camlhmp/schema";
import { readAssembly, residuesToText, textToResidues } from "@camlhmp/seq";
import { searchLocus } from "../../packages/pipeline/locus/search_locus.ts";
import { corpus } from "../support/needs.ts";

export const NEEDS = ["corpus", "prodigal", "blastn"];
export const DATABASE = corpus("locus/db");

export const assemblyPath = (name) =>
  corpus("locus/assemblies", name.startsWith("made-") ? `${name}.fasta` : `${name}.fasta.gz`);

export async function capKit() {
  const { yaml, references, trainingFile } = await readHicapDatabase(DATABASE);
  return { schema: parseSchema(yaml), references, model: await readGeneModel(trainingFile) };
}

export async function basesOf(name) {
  return (await readAssembly(assemblyPath(name))).map(({ residues }) => residuesToText(residues));
}

/** Where the genes lie in {@link capParts}'s `b`, as offsets for `slice`. */
export const AT = {
  bexA: [236, 890],
  bcs1: [4441, 5866],
  bcs2: [5883, 6999],
  bcs3: [7013, 10661],
  bcs4: [10677, 12525],
  hcsA: [12631, 14674],
};

/**
 * `b` is a real type b locus, from just before bexA to just after the IS1016 that follows hcsB.
 * `chromosome` is the rest of that genome, joined up.
 */
export async function capParts() {
  const [first, second, ...others] = await basesOf("Hi84");
  const chromosome = [first, second.slice(25_000), ...others.slice(0, 10)].join("");
  return { b: second.slice(0, 18_300), chromosome };
}

export const asContigs = (sequences) =>
  sequences.map((bases, at) => ({ id: `c${at + 1}`, residues: textToResidues(bases) }));

export async function verdictOf(kit, contigs, options) {
  return classifyLocus(kit.schema, await searchLocus(kit, contigs, options));
}

/** A verdict's summary, by column. */
export function rowOf(verdict) {
  const [header, cells] = locusTable("sample", verdict);
  return Object.fromEntries(header.map((name, at) => [name, cells[at]]));
}

/** Deletes one base at each offset, as long reads do. */
export function deleteAt(bases, offsets) {
  const gone = new Set(offsets);
  return [...bases].filter((_, at) => !gone.has(at)).join("");
}
