import { isInstalled } from "@camlhmp/engine/process";
import { callGenes, PRODIGAL } from "@camlhmp/engine/prodigal";
import { InputError } from "@camlhmp/io";
import { asAssembly, type SequenceRecord } from "@camlhmp/seq";
import type { Sample } from "../sample.ts";
import { genesOfAnnotation } from "./genes/genes_of_annotation.ts";
import { genesOfProteins } from "./genes/genes_of_proteins.ts";
import { calledGene, contigsOf, type SampleGene } from "./genes/sample_genes.ts";
import { SAMPLE_BASES } from "./genes/training_sample.ts";
import type { ProfileSearcher, SearchRun } from "./search/profile_searcher.ts";
import type { Search } from "./search/search_flank.ts";
import { searchGenes } from "./search/search_genes.ts";
import { takeShortcut } from "./search/take_shortcut.ts";

/** Where a sample's genes come from. */
export interface GeneOptions {
  /** Calls genes even in annotated GenBank. */
  readonly reannotate?: boolean;
  /** Calls genes with Prodigal's own models, however long the sample is. */
  readonly metagenomic?: boolean;
  /** Calls every gene, where those round the anchor would do. */
  readonly everyGene?: boolean;
}

/** A sample's search, and what it was made on. */
export interface SampleSearch extends Search {
  /** The contigs; none when the sample is proteins. */
  readonly records: readonly SequenceRecord[];
  /** Every gene of the sample, unless only some were called. */
  readonly everyGene?: readonly SampleGene[];
}

/** Prodigal trains on as little as 20 kb, but such a model misses long genes. It advises this. */
const MIN_SELF_TRAINED_BASES = 100_000;
const PROTEIN_ENDING = /\.faa(\.\w*gz\w*)?$/i;

async function searchProteins(
  searcher: ProfileSearcher,
  sample: Sample,
  run: SearchRun,
): Promise<SampleSearch> {
  const proteins = await sample.assembly("protein");
  const { unplaced, ...given } = genesOfProteins(proteins);
  if (unplaced > 0 && searcher.schema.anchor) {
    const which = `${unplaced} of ${proteins.length} proteins have no position in their header`;
    sample.warnings.add(`${sample.files[0]!.label}: ${which}, so the whole genome is searched`);
  }
  return { ...await searchGenes(searcher, given, run), records: [], everyGene: given.genes };
}

async function searchContigs(
  searcher: ProfileSearcher,
  records: readonly SequenceRecord[],
  { metagenomic, everyGene }: GeneOptions,
  run: SearchRun,
): Promise<SampleSearch> {
  const contigs = contigsOf(records);
  const bases = contigs.reduce((sum, { length }) => sum + length, 0);
  if (searcher.schema.anchor && !metagenomic && !everyGene && bases > 2 * SAMPLE_BASES) {
    const search = await takeShortcut(searcher, records, run);
    if (search) return { ...search, records };
  }
  const model = metagenomic || bases < MIN_SELF_TRAINED_BASES ? "metagenomic" : "self";
  const calls = await callGenes(records, { model, signal: run.signal });
  const genes = calls.map((call) => calledGene(contigs, call));
  return { ...await searchGenes(searcher, { contigs, genes }, run), records, everyGene: genes };
}

const isComplete = ({ verdict }: Search): boolean => verdict.types[0]?.complete ?? false;
const hasAnchor = ({ verdict }: Search): boolean => verdict.anchor?.state !== "absent";

/**
 * Annotations leave out genes. What fresh calls find beyond them is reported as a problem, and
 * replaces the annotation only where that would name the wrong type.
 */
function reconcile(annotated: SampleSearch, fresh: SampleSearch): SampleSearch {
  const noting = (search: SampleSearch, problem: string): SampleSearch => (
    { ...search, verdict: { ...search.verdict, problems: [...search.verdict.problems, problem] } }
  );
  const [given, called] = [annotated.verdict, fresh.verdict];
  if (isComplete(fresh) && given.status !== "untyped" && given.type !== called.type) {
    return noting(
      fresh,
      `genes were called anew: the annotation lacks some, and gave ${given.type}`,
    );
  }
  const found = isComplete(fresh)
    ? `a complete ${called.type}`
    : hasAnchor(fresh) && !hasAnchor(annotated) && called.anchor?.name;
  return found ? noting(annotated, `the annotation lacks genes: the DNA has ${found}`) : annotated;
}

/** Searches the sample's proteins if it has them, and otherwise those that Prodigal calls. */
export async function searchSample(
  searcher: ProfileSearcher,
  sample: Sample,
  options: GeneOptions,
  run: SearchRun,
): Promise<SampleSearch> {
  const file = await sample.sequences({ features: !options.reannotate });
  const { source } = file;
  if (file.alphabet === "protein") return searchProteins(searcher, sample, run);
  if (PROTEIN_ENDING.test(source)) {
    throw new InputError(source, "this is DNA, but a .faa file holds proteins; name it .fasta");
  }
  const warn = (message: string): void => void sample.warnings.add(message);
  const records = asAssembly(file, warn);
  const given = genesOfAnnotation(options.reannotate ? [] : records, source, warn);
  if (given.genes.length === 0) return searchContigs(searcher, records, options, run);

  const annotated = { ...await searchGenes(searcher, given, run), records, everyGene: given.genes };
  if (isComplete(annotated) || !isInstalled(PRODIGAL)) return annotated;
  return reconcile(annotated, await searchContigs(searcher, records, options, run));
}
