import type { Strain } from "./find_strains.ts";
import { readSites } from "./read_sites.ts";
import { reportedNames, type Subject } from "./subject.ts";
import type { WordDepths } from "./word_depths.ts";

/** A member of a family that covers this much less than the nearest one lacks whole genes. */
const LACKS_GENES = 0.1;

/** Of the types that the sites leave possible, keeps those whose genes are there. */
function withGenes(depths: WordDepths, strain: Strain, strains: readonly Strain[]): Strain {
  if (strain.types.length === 1) return strain;
  const others = strains.map(({ nearest }) => nearest).filter((type) => type !== strain.nearest);
  const coverages = strain.types.map((type) => {
    // Beside an alike strain, a type's own words are substitutions, and say nothing of its genes.
    if (others.some((other) => depths.isLike(type, other))) return 1;
    return depths.measure(depths.select(type, others)).coverage;
  });
  const least = Math.min(strain.coverage, Math.max(...coverages)) - LACKS_GENES;
  return { ...strain, types: strain.types.filter((_, at) => coverages[at]! >= least) };
}

/** Lets the difference sites settle the type of each strain that has any. */
export function applySites(
  { schema, depths, markers }: Subject,
  found: readonly Strain[],
): { strains: Strain[]; problems: string[] } {
  const familyOf = ({ nearest }: Strain) =>
    markers.find(({ family }) => family.includes(nearest))?.family[0];
  const problems: string[] = [];
  const strains = [...Map.groupBy(found, familyOf)].flatMap(([first, members]) => {
    if (first === undefined) return members;
    const { strains, contradictory } = readSites(
      markers.filter((m) => m.family[0] === first),
      found,
    );
    if (!contradictory) return strains.map((strain) => withGenes(depths, strain, found));
    const names = reportedNames(schema, strains[0]!.types).join("/");
    problems.push(`the difference sites of ${names} contradict one another`);
    return strains;
  });
  return { strains, problems };
}
