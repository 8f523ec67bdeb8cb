import type { LocusSchema } from "@camlhmp/schema";
import type { Status } from "../verdict.ts";
import { totalScore } from "./choose_types.ts";
import { duplicatedGenes } from "./duplicated_genes.ts";
import type { LocusEvidence } from "./evidence.ts";
import { expectedGenes, findGenes, type Locus } from "./find_genes.ts";
import { geneProblems, shortfall } from "./gene_problems.ts";
import { layOutContigs } from "./lay_out_contigs.ts";
import type { LocusAttribute, LocusContig, LocusVerdict } from "./locus_verdict.ts";
import { byScore, sitesOfOrf } from "./sites.ts";

function tallies(
  schema: LocusSchema,
  { genes, types }: Locus,
  contigs: readonly LocusContig[],
): Pick<LocusVerdict, "regions" | "insertionSequences"> {
  const insertions = contigs.flatMap((contig) => contig.insertions);
  return {
    regions: expectedGenes(schema, types).map((expected, at) => {
      const { name, colour } = schema.regions[at]!;
      const missing = expected.filter((gene) => !genes.some(({ hit }) => hit.name === gene));
      return { name, colour, expected, missing };
    }),
    insertionSequences: schema.insertionSequences.map((name) => (
      { name, count: insertions.filter((insertion) => insertion.name === name).length }
    )),
  };
}

/** Strong partial hits are named, since errors in an assembly can break every gene of a locus. */
function noLocus(schema: LocusSchema, { orfs }: LocusEvidence): LocusVerdict {
  const { thresholds } = schema;
  const strong = orfs.flatMap((orf) => sitesOfOrf(orf, thresholds))
    .filter(({ hits }) => hits[0]!.bitscore >= thresholds.minBitscore);
  const [best] = strong.map(({ hits }) => hits[0]!).sort(byScore);
  const [closest] = schema.types.filter((type) => totalScore(type, strong) > 0)
    .sort((a, b) => totalScore(b, strong) - totalScore(a, strong));
  const nearest = best ? `: the best ORF, of ${best.name}, ${shortfall(best, thresholds)}` : "";
  return {
    mode: "locus",
    type: schema.notFound,
    status: "untyped",
    closest: closest?.name ?? "",
    problems: [`no complete gene of the locus${nearest}`],
    types: [],
    attributes: [],
    ...tallies(schema, { genes: [], types: [] }, []),
    contigs: [],
  };
}

function statusOf({ types }: Locus, isFlawed: boolean): Status {
  if (types.length === 1) return isFlawed ? "probable" : "typed";
  return types.length === 0 ? "untyped" : "ambiguous";
}

/** The type and structure of a sample's locus. */
export function classifyLocus(schema: LocusSchema, evidence: LocusEvidence): LocusVerdict {
  const locus = findGenes(schema, evidence);
  if (locus.genes.length === 0) return noLocus(schema, evidence);

  const contigs = layOutContigs(schema, evidence, locus.genes);
  const counts = tallies(schema, locus, contigs);
  const types = locus.types.map(({ name }) => name);
  const isFull = types.length > 0 && counts.regions.every(({ missing }) => missing.length === 0);
  const pieces = contigs.filter(({ genes }) => genes.length > 0).length;
  const repeated = duplicatedGenes(locus.genes, evidence.contigs, schema.thresholds.contigEnd);
  const duplicated = schema.regions.flatMap(({ genes }) => genes.filter((g) => repeated.has(g)));
  const attributes: (LocusAttribute | false)[] = [
    isFull ? "full_gene_complement" : "missing_genes",
    locus.genes.some(({ state }) => state === "truncated") && "truncated_genes",
    locus.genes.some(({ state }) => state === "no_orf") && "matches_without_orfs",
    pieces > 1 && "fragmented_locus",
    duplicated.length > 0 && "duplicated",
  ];
  const flaws = geneProblems(schema, locus);
  return {
    mode: "locus",
    type: types.join("/") || "-",
    status: statusOf(locus, flaws.length > 0),
    closest: "",
    problems: [
      ...flaws,
      ...pieces > 1 ? [`the locus is on ${pieces} contigs`] : [],
      ...duplicated.length > 0 ? [`duplicated ${duplicated.join(", ")}`] : [],
    ],
    types,
    attributes: attributes.filter((attribute) => attribute !== false),
    ...counts,
    contigs,
  };
}
