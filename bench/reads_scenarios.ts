/** The simulated samples of bench/reads_accuracy.ts. Each is made from its own seed. */
import { builtinEngine } from "@camlhmp/engine-builtin";
import type { ReadsSchema } from "@camlhmp/schema";
import { textToResidues } from "@camlhmp/seq";
import {
  type Component,
  type Library,
  mutate,
  pick,
  type Random,
} from "../scripts/simulate_reads.ts";

/** What samples are made from. */
export interface Material {
  readonly schema: ReadsSchema;
  readonly loci: ReadonlyMap<string, string>;
  /** The stretches of a real genome, outside its own locus, that are like any locus. */
  readonly repeats: readonly string[];
  /** Every two types whose loci are much alike. */
  readonly closePairs: readonly (readonly [string, string])[];
}

/** A sample to simulate, and the percentage of each type in it. */
export interface Recipe {
  readonly truth: Readonly<Record<string, number>>;
  readonly components: readonly Component[];
  readonly library?: Library;
}

/** How a sample differs from clean reads of the references. */
interface Conditions {
  readonly depth: number;
  readonly divergence?: number;
  readonly library?: Library;
}

type Maker = (random: Random) => Recipe | Promise<Recipe>;

const ROUGH: Library = { readLength: 150, insert: 190, tailQuality: 8, unevenness: 0.5 };

/** An isolate of a type. A change at the very base of a site would make it another type. */
function isolate({ schema, loci }: Material, type: string, rate: number, random: Random): string {
  const middles = schema.sites.flatMap(({ ranges }) => ranges).filter((r) => r.type === type)
    .map(({ start, end }) => (start + end) / 2 - 1);
  return mutate(loci.get(type)!, rate, random, (at) => middles.some((m) => Math.abs(at - m) <= 1));
}

/** A fifth of the repeats in each sample keeps the runs short. */
function someRepeats({ repeats }: Material, random: Random): string[] {
  return repeats.filter(() => random() < 0.2);
}

function sample(
  material: Material,
  truth: Recipe["truth"],
  { depth, divergence = 0, library }: Conditions,
  random: Random,
): Recipe {
  const strains = Object.entries(truth).map((
    [type, percent],
  ): Component => [isolate(material, type, divergence, random), depth * percent / 100]);
  const repeats = someRepeats(material, random).map((bases): Component => [bases, depth]);
  return { truth, components: [...strains, ...repeats], library };
}

/** Two to five types. Every other mixture has one at 1% to 3%. */
function randomTruth(types: readonly string[], number: number, random: Random): Recipe["truth"] {
  const chosen = new Set<string>();
  while (chosen.size < 2 + number % 4) chosen.add(pick(types, random));
  const weights = [...chosen].map(() => 0.1 + random());
  const minor = number % 8 < 4 ? 1 + Math.floor(random() * 3) : 0;
  if (minor) weights[0] = 0;
  const total = weights.reduce((a, b) => a + b);
  return Object.fromEntries(
    [...chosen].map((type, at) => [type, weights[at]! / total * (100 - minor) || minor]),
  );
}

/** A locus whose first 3,000 bases come from another type's, as recombination leaves it. */
async function mosaic(host: string, donor: string): Promise<string> {
  const record = (bases: string) => [{ id: "", residues: textToResidues(bases) }];
  const [hit] = await builtinEngine.prepare(record(donor.slice(0, 3000)), "blastn").search(
    record(host),
  );
  if (!hit || hit.sstart > hit.send) return host;
  return host.slice(0, hit.sstart - 1) + donor.slice(hit.qstart - 1, hit.qend) +
    host.slice(hit.send);
}

/** The sets of samples, by name. */
export function scenarios(material: Material): Record<string, Maker[]> {
  const { loci, closePairs } = material;
  const types = [...loci.keys()];
  const each = (conditions: Conditions): Maker[] =>
    types.map((type) => (random) => sample(material, { [type]: 100 }, conditions, random));
  const mixtures = (count: number, conditions: Conditions): Maker[] =>
    Array.from(
      { length: count },
      (_, number) => (random) =>
        sample(material, randomTruth(types, number, random), conditions, random),
    );
  const withLoci = (truth: Recipe["truth"], sequences: string[], random: Random): Recipe => ({
    truth,
    components: [
      ...sequences.map((bases) => mutate(bases, 0.003, random)),
      ...someRepeats(material, random),
    ]
      .map((bases) => [bases, 30]),
  });
  return {
    "alone": each({ depth: 50 }),
    "changed": each({ depth: 50, divergence: 0.005 }),
    "150-base": each({ depth: 30, library: { readLength: 150, insert: 450 } }),
    "depth-10": each({ depth: 10 }),
    "rough": each({ depth: 40, divergence: 0.01, library: ROUGH }),
    "mosaic": types.map((type) => async (random) => {
      const bases = await mosaic(loci.get(type)!, loci.get(pick(types, random))!);
      return withLoci({ [type]: 100 }, [bases], random);
    }),
    "fragments": types.map((type) => (random) => {
      const bases = loci.get(type)!;
      const part = Math.floor(bases.length / 4);
      return withLoci({}, [bases.slice(0, part) + bases.slice(-part)], random);
    }),
    "mixtures": mixtures(40, { depth: 200 }),
    "changed-mixtures": mixtures(40, { depth: 200, divergence: 0.005 }),
    "depth-10-mixtures": types.slice(0, 40).map(() => (random) => {
      const one = pick(types, random);
      const other = pick(types.filter((type) => type !== one), random);
      return sample(material, { [one]: 70, [other]: 30 }, { depth: 10 }, random);
    }),
    "close-pairs": closePairs.map((pair) => (random) => {
      const [major, minor] = random() < 0.5 ? pair : pair.toReversed();
      return sample(material, { [major!]: 80, [minor!]: 20 }, { depth: 200 }, random);
    }),
  };
}
