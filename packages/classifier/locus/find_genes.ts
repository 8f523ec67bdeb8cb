import type { LocusSchema, LocusType } from "@camlhmp/schema";
import { chooseTypes, hitFor, typesFitting } from "./choose_types.ts";
import type { LocusEvidence, LocusHit, Place } from "./evidence.ts";
import type { GeneState } from "./locus_verdict.ts";
import { coincide, nearTo } from "./places.ts";
import { hasIdentity, isComplete, type Site, sitesOfHits, sitesOfOrf } from "./sites.ts";

/** A site, and the gene that it was taken for. */
export interface FoundGene extends Place {
  readonly site: Site;
  readonly hit: LocusHit;
  readonly strand: "+" | "-";
  readonly state: GeneState;
}

/** The genes of a locus, and the types that they give. */
export interface Locus {
  readonly genes: readonly FoundGene[];
  readonly types: readonly LocusType[];
}

/** The genes of each region that a locus of these types should have. */
export function expectedGenes(schema: LocusSchema, types: readonly LocusType[]): string[][] {
  const genesOf = (some: readonly LocusType[]) => new Set(some.flatMap(({ genes }) => genes));
  const others = genesOf(schema.types).difference(genesOf(types));
  return schema.regions.map(({ genes }) => genes.filter((gene) => !others.has(gene)));
}

export function completeCopies({ genes }: Locus, name: string): number {
  return genes.filter(({ hit, state }) => hit.name === name && state === "complete").length;
}

/** The genes with fewer complete copies than another of their region. */
function scarceGenes(schema: LocusSchema, locus: Locus): string[] {
  return expectedGenes(schema, locus.types).flatMap((names) => {
    const most = Math.max(...names.map((name) => completeCopies(locus, name)));
    return names.filter((name) => completeCopies(locus, name) < most);
  });
}

/**
 * Adds sites to a locus, each as the gene that suits the locus and its `context`. Only the first
 * sites to have types give the locus its types, so a stray fragment cannot add a second.
 */
function withSites(
  schema: LocusSchema,
  locus: Locus,
  sites: readonly Site[],
  context: readonly Site[] = sites,
): Locus {
  const everySite = [...locus.genes.map(({ site }) => site), ...context];
  const seen = new Set<LocusType>();
  const genes = sites.map((site): FoundGene => {
    const fitting = typesFitting(site, schema);
    const called = fitting.filter((type) => locus.types.includes(type));
    const types = chooseTypes(site, called.length > 0 ? called : fitting, everySite, schema);
    for (const type of types) seen.add(type);
    const hit = types[0] ? hitFor(site, types[0])! : site.fits[0]!;
    const state = !site.orf
      ? "no_orf"
      : isComplete(hit, schema.thresholds)
      ? "complete"
      : "truncated";
    const { contigIndex, start, end, strand } = site.orf ?? hit;
    return { site, hit, state, contigIndex, start, end, strand };
  });
  const types = locus.types.length > 0 ? locus.types : schema.types.filter((t) => seen.has(t));
  return { genes: [...locus.genes, ...genes], types };
}

/** The strong sites near some genes, or near another such site: errors can break many in a row. */
function strongSitesNear(
  schema: LocusSchema,
  { contigs }: LocusEvidence,
  genes: readonly Place[],
  sites: readonly Site[],
): Site[] {
  const strong = sites.filter(({ hits }) => hits[0]!.bitscore >= schema.thresholds.minBitscore);
  for (let found: Site[] = [];;) {
    const more = strong.filter(nearTo([...genes, ...found], contigs, schema.thresholds));
    if (more.length === found.length) return found;
    found = more;
  }
}

function fragmentsOfScarceGenes(schema: LocusSchema, locus: Locus, sites: Site[]): Site[] {
  const { fragmentMinLength, fragmentMinIdentity } = schema.thresholds;
  const scarce = scarceGenes(schema, locus);
  const counts = (hit: LocusHit): boolean =>
    scarce.includes(hit.name) && hit.length >= fragmentMinLength &&
    hasIdentity(hit, fragmentMinIdentity);
  return sites.filter((site) => site.hits.some(counts)).filter((site) => {
    const { name } = withSites(schema, locus, [site]).genes.at(-1)!.hit;
    return site.hits.some((hit) => hit.name === name && counts(hit));
  });
}

/** The genes that a match without an ORF could supply. Until there is a type, that is any type's. */
function absentGenes(schema: LocusSchema, { genes, types }: Locus): string[] {
  return expectedGenes(schema, types.length > 0 ? types : schema.types).flat()
    .filter((name) => !genes.some(({ hit }) => hit.name === name));
}

function sitesWithoutOrfs(schema: LocusSchema, evidence: LocusEvidence, locus: Locus): Site[] {
  const absent = absentGenes(schema, locus);
  const isNear = nearTo(locus.genes, evidence.contigs, schema.thresholds);
  return sitesOfHits(
    evidence.contigHits.filter((hit) =>
      absent.includes(hit.name) && hit.bitscore >= schema.thresholds.minBitscore && isNear(hit) &&
      !locus.genes.some((gene) => coincide(gene, hit))
    ),
  );
}

/** Genes that share an ORF each take the place of their own alignment. */
function separateFusions(genes: readonly FoundGene[]): FoundGene[] {
  return genes.map((gene) => {
    const { orf } = gene.site;
    const isFused = orf && genes.some((other) => other !== gene && other.site.orf === orf);
    return isFused ? { ...gene, start: gene.hit.start, end: gene.hit.end } : gene;
  });
}

/** The genes of a locus, gathered from the surest evidence to the weakest. */
export function findGenes(schema: LocusSchema, evidence: LocusEvidence): Locus {
  const sites = evidence.orfs.flatMap((orf) => sitesOfOrf(orf, schema.thresholds));
  const whole = sites.filter(({ complete }) => complete);
  const partial = sites.filter(({ complete }) => !complete);
  const context = [...whole, ...strongSitesNear(schema, evidence, whole, partial)];
  const complete = withSites(schema, { genes: [], types: [] }, whole, context);

  const anywhere = fragmentsOfScarceGenes(schema, complete, partial);
  const near = strongSitesNear(schema, evidence, [...whole, ...anywhere], partial);
  const { genes, types } = withSites(schema, complete, [...new Set([...anywhere, ...near])]);
  const withOrfs = { genes: separateFusions(genes), types };
  return withSites(schema, withOrfs, sitesWithoutOrfs(schema, evidence, withOrfs));
}
