import type { LocusSchema, LocusThresholds } from "@camlhmp/schema";
import type { LocusHit } from "./evidence.ts";
import { completeCopies, expectedGenes, type Locus } from "./find_genes.ts";
import { featureOf } from "./lay_out_contigs.ts";
import { byScore } from "./sites.ts";

/** Why a hit is not a complete gene. */
export function shortfall(hit: LocusHit, { minCoverage, minIdentity }: LocusThresholds): string {
  const { coverage, identity } = featureOf(hit);
  return coverage < minCoverage
    ? `covers ${coverage}%, needs ${minCoverage}`
    : `has ${identity}% identity, needs ${minIdentity}`;
}

function flawOf(name: string, { genes }: Locus, thresholds: LocusThresholds): string[] {
  const pieces = genes.filter(({ hit }) => hit.name === name).sort((a, b) => byScore(a.hit, b.hit));
  const [best] = pieces;
  if (!best) return [];
  if (best.state === "no_orf") {
    return [`${name} matches over ${featureOf(best.hit).coverage}% but has no ORF`];
  }
  const which = pieces.length > 1 ? `the best of ${pieces.length} ORFs` : "its ORF";
  return [`${name} is truncated: ${which} ${shortfall(best.hit, thresholds)}`];
}

/** What is wrong with the genes of a locus. Any of it makes the call less than sure. */
export function geneProblems(schema: LocusSchema, locus: Locus): string[] {
  const expected = expectedGenes(schema, locus.types).flat();
  const found = new Set(locus.genes.map(({ hit }) => hit.name));
  const missing = expected.filter((name) => !found.has(name));
  const foreign = schema.regions.flatMap(({ genes }) => genes)
    .filter((name) => found.has(name) && !expected.includes(name));
  return [
    ...locus.types.length === 0 ? ["no gene of any type"] : [],
    ...locus.types.length > 1 ? [`its genes fit ${locus.types.length} types`] : [],
    ...missing.length > 0 ? [`missing ${missing.join(", ")}`] : [],
    ...expected.filter((name) => completeCopies(locus, name) === 0)
      .flatMap((name) => flawOf(name, locus, schema.thresholds)),
    ...foreign.map((name) => `a fragment of ${name}, which belongs to another type`),
  ];
}
