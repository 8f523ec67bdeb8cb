import { WORD_LENGTH } from "./evidence.ts";
import { type Depth, ERROR_RATE, exceedsNoise, sum } from "./statistics.ts";
import type { Support, WordDepths } from "./word_depths.ts";

/** A locus in the sample. Types are places in the schema's list. */
export interface Strain extends Depth {
  /** The type whose reference is nearest to it. */
  readonly nearest: number;
  /** The types that it may be; at least one. */
  readonly types: readonly number[];
  /** The share of its distinguishing sequence that has reads. */
  readonly coverage: number;
}

/** Below this depth of words, a whole locus cannot be told from scraps of one. */
const MIN_DEPTH = 0.5;
/** One strain has only one spelling at each place, so it cannot give two alike loci this much each. */
const OVER_HALF = 0.55;
/** A type beats another when the other's own words are seen at under this share of its rate. */
const CLEAR_LEAD = 0.55;
/** About a gene's share of the coverage. No number of substitutions outweighs a missing gene. */
const A_GENE = 0.05;
/** Two strains add up where they share sequence. Under this share of the sum, they are one. */
const ONE_MOSAIC = 0.65;
const MIN_POOLED_WORDS = 1000;
/** A type with fewer of its words seen than this share of the least coverage cannot reach it. */
const HOPELESS = 0.2;

const except = (types: readonly number[], type: number): number[] =>
  types.filter((other) => other !== type);

/** The support for a type along the words that `others` lack, if it shows a strain of its own. */
function ownSupport(
  depths: WordDepths,
  type: number,
  others: readonly number[],
  minCoverage: number,
): Support | undefined {
  const own = depths.measure(depths.select(type, others));
  if (own.depth < MIN_DEPTH || own.coverage < minCoverage) return undefined;
  const alike = others.filter((other) => depths.isLike(type, other));
  if (alike.length === 0) return own;
  const sharedDepth = Math.max(
    ...alike.map((other) => depths.measure(depths.select(type, [], [other])).depth),
  );
  // One wrong base makes a word at each of its offsets.
  const errors = ERROR_RATE * sharedDepth * own.words / WORD_LENGTH;
  const isReal = own.completeness >= OVER_HALF && exceedsNoise(own.count / WORD_LENGTH, errors);
  return isReal ? own : undefined;
}

/** Adds the most complete type until none is left, and drops any that the later ones explain. */
function chooseTypes(depths: WordDepths, candidates: number[], minCoverage: number): number[] {
  let chosen: number[] = [];
  while (true) {
    const [best] = candidates
      .flatMap((type) => {
        const own = ownSupport(depths, type, chosen, minCoverage);
        return own ? [{ type, ...own }] : [];
      })
      .sort((a, b) => b.seen - a.seen || b.words - a.words);
    if (!best) return chosen;
    candidates = except(candidates, best.type);
    chosen.push(best.type);
    for (const type of chosen.slice(0, -1)) {
      const others = except(chosen, type);
      if (!ownSupport(depths, type, others, minCoverage)) chosen = others;
    }
  }
}

/** The types that fit a chosen type's reads about as well as any, judged where each two differ. */
function contenders(
  depths: WordDepths,
  { type, depth }: { type: number; depth: number },
  others: readonly number[],
  candidates: readonly number[],
): number[] {
  const rate = (one: number, against: number): number => {
    const { words, seen } = depths.measure(depths.select(one, [against, ...others]), depth);
    // A locus that lies within the other is favoured exactly when the other's extra part is absent.
    return words === 0 ? 0.5 : seen;
  };
  const coverage = (one: number): number => depths.measure(depths.select(one, others)).coverage;
  const beats = (one: number, other: number): boolean =>
    rate(other, one) < CLEAR_LEAD * rate(one, other) && coverage(one) > coverage(other) - A_GENE;
  const close = candidates.filter((rival) =>
    !others.includes(rival) && depths.isLike(rival, type) && !beats(type, rival)
  );
  const unbeaten = close.filter((one) => !close.some((other) => beats(other, one)));
  return unbeaten.length > 0 ? unbeaten : close;
}

/** Alike strains have few words of their own, so their sum is taken from those that they share. */
function pool(depths: WordDepths, alike: readonly Strain[], chosen: readonly number[]): Strain[] {
  const within = alike.map(({ nearest }) => nearest);
  const without = chosen.filter((type) => !within.includes(type));
  const { depth, variance, words } = depths.measure(depths.select(within[0]!, without, within));
  if (alike.length === 1 || words < MIN_POOLED_WORDS) return [...alike];
  const scale = depth / sum(alike.map((strain) => strain.depth));
  if (scale < ONE_MOSAIC) {
    return [{ ...alike[0]!, depth, variance, types: alike.flatMap(({ types }) => types) }];
  }
  return alike.map((strain) => (
    { ...strain, depth: strain.depth * scale, variance: strain.variance * scale ** 2 }
  ));
}

/** The fewest loci that explain the reads. Each must have reads along words that the others lack. */
export function findStrains(depths: WordDepths, minCoverage: number): Strain[] {
  const { loci } = depths.references;
  const candidates = [...loci.keys()].filter((type) => {
    const counts = depths.countsOf(loci[type]!);
    return counts.filter(Boolean).length > counts.length * minCoverage * HOPELESS;
  });
  const chosen = chooseTypes(depths, candidates, minCoverage);
  const strains = chosen.map((type) => {
    const others = except(chosen, type);
    const { depth, variance, coverage } = depths.measure(depths.select(type, others));
    const types = contenders(depths, { type, depth }, others, candidates);
    return { nearest: type, types, depth, variance, coverage };
  });
  const bySimilarity = Map.groupBy(
    strains,
    ({ nearest }) => chosen.find((type) => depths.isLike(nearest, type)),
  );
  return [...bySimilarity.values()].flatMap((alike) => pool(depths, alike, chosen));
}
