import type { LocusSchema, LocusType } from "@camlhmp/schema";
import type { LocusHit } from "./evidence.ts";
import { gapBetween } from "./places.ts";
import type { Site } from "./sites.ts";

/** A site's best hit among the genes of a type. */
export function hitFor(site: Site, { genes }: LocusType): LocusHit | undefined {
  return site.fits.find(({ name }) => genes.includes(name));
}

/** The types that a site could belong to. A gene of every locus belongs to none. */
export function typesFitting(site: Site, { types }: LocusSchema): LocusType[] {
  const isTyping = types.some(({ genes }) => genes.includes(site.fits[0]!.name));
  return isTyping ? types.filter((type) => hitFor(site, type)) : [];
}

function highest<T>(items: readonly T[], score: (item: T) => number): T[] {
  const best = Math.max(...items.map(score));
  return items.filter((item) => score(item) === best);
}

/** Rounded, since the order of a sum must not break a tie. */
export function totalScore(type: LocusType, sites: readonly Site[]): number {
  return sites.reduce((sum, site) => sum + Math.round(hitFor(site, type)?.bitscore ?? 0), 0);
}

/** Of types that explain the evidence equally well, drops those that only lack more genes. */
function simplest(types: readonly LocusType[]): LocusType[] {
  const contains = ({ genes }: LocusType, other: LocusType): boolean =>
    genes.length > other.genes.length && other.genes.every((gene) => genes.includes(gene));
  return types.filter((type) => !types.some((other) => contains(type, other)));
}

/**
 * Which of its `options` a site belongs to. Its unambiguous neighbours decide, else unambiguous
 * sites elsewhere, else its own score, else that of all the sites. Only a full tie gives several.
 */
export function chooseTypes(
  site: Site,
  options: readonly LocusType[],
  sites: readonly Site[],
  schema: LocusSchema,
): readonly LocusType[] {
  if (options.length < 2) return options;
  const witnesses = sites.flatMap((other) => {
    const [type, second] = typesFitting(other, schema);
    if (!type || second || !options.includes(type)) return [];
    const isNear = gapBetween(site, other) < schema.thresholds.neighbourhood;
    return [{ type, weight: 2 * Number(isNear) + Number(other.complete) }];
  });
  const backed = highest(witnesses, ({ weight }) => weight).map(({ type }) => type);
  const left = backed.length > 0 ? [...new Set(backed)] : options;
  const best = highest(left, (type) => hitFor(site, type)!.bitscore);
  return simplest(highest(best, (type) => totalScore(type, sites)));
}
