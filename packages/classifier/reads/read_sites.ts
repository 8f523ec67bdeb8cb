import type { Marker } from "./evidence.ts";
import type { Strain } from "./find_strains.ts";
import { DECISIVE, ERROR_RATE, sum } from "./statistics.ts";

/** A marker, and how many pairs have each of its alleles. */
export interface CountedMarker extends Marker {
  readonly counts: readonly number[];
}

/** A strain under the one type that it is supposed to be. */
interface Guess {
  readonly strain: Strain;
  readonly type: number;
}

/** What the guesses about a family are judged by. */
interface Sites {
  readonly family: readonly number[];
  readonly markers: readonly CountedMarker[];
  /** Strains of other families, which may share an allele. */
  readonly outsiders: readonly Guess[];
}

/** The shape of the gamma distribution of local depth: it strays by about 30% from the mean. */
const EVENNESS = 12;
/** A type stays possible while its log-likelihood is within this of the best: about 50 to 1. */
const DOUBT = 4;
const SPLIT_STEPS = 200;
/** An allele is missing when this many pairs should have it, and under `MISSING_SHARE` of them do. */
const SURE_PAIRS = 5;
const MISSING_SHARE = 0.1;

function expectedCounts({ alleles }: Marker, guesses: readonly Guess[]): number[] {
  const depths = alleles.map(({ types }) =>
    sum(guesses.filter(({ type }) => types.includes(type)).map(({ strain }) => strain.depth))
  );
  const errors = ERROR_RATE * Math.max(sum(depths), 1);
  return depths.map((depth) => depth + errors);
}

/** Counts are Poisson at each marker's own depth, so alleles weigh far more than depth does. */
function logLikelihood({ markers, outsiders }: Sites, guesses: readonly Guess[]): number {
  return sum(markers.map((marker) => {
    const expected = expectedCounts(marker, [...guesses, ...outsiders]);
    return sum(marker.counts.map((count, at) => count * Math.log(expected[at]!))) -
      (EVENNESS + sum(marker.counts)) * Math.log(EVENNESS + sum(expected));
  }));
}

/** Each way to give one strain another type of its family. */
function renamings({ family }: Sites, guesses: readonly Guess[], at: number): Guess[][] {
  return family.map((type) => guesses.with(at, { ...guesses[at]!, type }));
}

/** Each way to take one strain for two, which may differ at nothing but a site. */
function* splits({ family }: Sites, guesses: readonly Guess[], at: number): Generator<Guess[]> {
  const { strain, type: first } = guesses[at]!;
  const part = (type: number, steps: number): Guess => {
    const depth = strain.depth * steps / SPLIT_STEPS;
    // It rests on the count at one place.
    return { type, strain: { ...strain, depth, variance: depth } };
  };
  for (const second of family.filter((type) => type !== first)) {
    for (let steps = 1; steps < SPLIT_STEPS; steps++) {
      yield guesses.toSpliced(at, 1, part(first, SPLIT_STEPS - steps), part(second, steps));
    }
  }
}

/** Renames strains while that fits the alleles better, and splits one when that is decisive. */
function bestGuesses(sites: Sites, guesses: readonly Guess[]): readonly Guess[] {
  const now = logLikelihood(sites, guesses);
  for (const [change, leastGain] of [[renamings, 1e-6], [splits, DECISIVE]] as const) {
    const [best] = guesses.flatMap((_, at) => [...change(sites, guesses, at)])
      .map((changed) => ({ changed, gain: logLikelihood(sites, changed) - now }))
      .sort((a, b) => b.gain - a.gain);
    if (best && best.gain >= leastGain) return bestGuesses(sites, best.changed);
  }
  return guesses;
}

/** The types that one strain may be. It takes more to rule out the one that its locus is nearest to. */
function possibleTypes(sites: Sites, guesses: readonly Guess[], at: number): number[] {
  const best = logLikelihood(sites, guesses);
  return renamings(sites, guesses, at).flatMap((changed) => {
    const { type, strain } = changed[at]!;
    const margin = type === strain.nearest ? DECISIVE : DOUBT;
    return logLikelihood(sites, changed) >= best - margin ? [type] : [];
  });
}

/** Whether a marker has reads, but lacks the allele of a type that is supposed to be there. */
function contradicts(marker: CountedMarker, guesses: readonly Guess[]): boolean {
  const expected = expectedCounts(marker, guesses);
  return marker.counts.some((count, at) => {
    const due = expected[at]! * Math.min(1, sum(marker.counts) / sum(expected));
    const isSupposed = guesses.some(({ type }) => marker.alleles[at]!.types.includes(type));
    return isSupposed && due >= SURE_PAIRS && count < MISSING_SHARE * due;
  });
}

/**
 * Settles the types of one family's strains by the alleles at its difference sites, and by nothing
 * else: the rest of such loci recombines freely. When the sites contradict one another, each strain
 * may be any of the types that they point to.
 */
export function readSites(
  markers: readonly CountedMarker[],
  strains: readonly Strain[],
): { strains: Strain[]; contradictory: boolean } {
  const { family } = markers[0]!;
  const all = strains.map((strain) => ({ strain, type: strain.nearest }));
  const outsiders = all.filter(({ type }) => !family.includes(type));
  const sites = { family, markers, outsiders };
  const guesses = bestGuesses(sites, all.filter(({ type }) => family.includes(type)));
  const contradictory = guesses.length > 1 && markers.some((one) => contradicts(one, guesses));
  const possible = guesses.map((_, at) => possibleTypes(sites, guesses, at));
  const settled = guesses.map(({ strain }, at) => {
    const beyondFamily = strain.types.filter((type) => !family.includes(type));
    return {
      ...strain,
      types: [...contradictory ? possible.flat() : possible[at]!, ...beyondFamily],
    };
  });
  return { strains: settled, contradictory };
}
