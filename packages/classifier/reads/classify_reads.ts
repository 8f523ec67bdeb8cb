import type { ReadsSchema } from "@camlhmp/schema";
import type { Status } from "../verdict.ts";
import { type ReadsEvidence, type ReadsReferences, WORD_LENGTH } from "./evidence.ts";
import { findStrains, type Strain } from "./find_strains.ts";
import { type CountedMarker, readSites } from "./read_sites.ts";
import type { Abundance, DepthTrack, ReadsVerdict, SiteReading } from "./reads_verdict.ts";
import { shareInterval, sum, totalDepth } from "./statistics.ts";
import { WordDepths } from "./word_depths.ts";

/** A sample as the steps below see it. */
interface Subject {
  readonly schema: ReadsSchema;
  readonly depths: WordDepths;
  readonly markers: readonly CountedMarker[];
  /** The depth that is reported for a word depth of 1. */
  readonly scale: number;
}

/** A type, a group, or several of them that cannot be told apart. */
interface Call extends Abundance {
  readonly isAmbiguous: boolean;
}

/** A call with less coverage, or less depth in all, is only probable. */
const SURE_COVERAGE = 85;
const SURE_DEPTH = 5;
/** Loci under this share of the genome's depth are in a minority of the cells. */
const SURE_SHARE_OF_GENOME = 0.25;
/** A member of a family that covers this much less than the nearest one lacks whole genes. */
const LACKS_GENES = 0.1;
/** An untyped sample has a closest type from this coverage up. */
const NOTABLE_COVERAGE = 0.2;
/** With more bases than this for each usable word, most of the evidence was thrown away. */
const POOR_BASES_PER_WORD = 5;

const round = (value: number): number => Math.round(value * 10) / 10;
const nameOf = ({ types }: ReadsSchema, type: number): string => types[type]!.name;

/** The names under which some types are reported, in the schema's order. */
function reportedNames(schema: ReadsSchema, types: readonly number[]): string[] {
  const names = types.toSorted((a, b) => a - b).map((type) => nameOf(schema, type));
  const groupOf = (name: string) => schema.groups.find((group) => group.types.includes(name));
  return [...new Set(names.map((name) => groupOf(name)?.name ?? name))];
}

/** Of the types that the sites leave possible, keeps those whose genes are there. */
function withGenes(depths: WordDepths, strain: Strain, strains: readonly Strain[]): Strain {
  if (strain.types.length === 1) return strain;
  const others = strains.map(({ nearest }) => nearest).filter((type) => type !== strain.nearest);
  const supports = strain.types.map((type) => depths.measure(depths.select(type, others)));
  // A type with no words of its own is another strain's, and all its genes are there.
  const coverages = supports.map(({ words, coverage }, at) =>
    words === 0 || others.some((other) => depths.likeness(strain.types[at]!, other) >= 0.5)
      ? 1
      : coverage
  );
  const least = Math.min(strain.coverage, Math.max(...coverages)) - LACKS_GENES;
  return { ...strain, types: strain.types.filter((_, at) => coverages[at]! >= least) };
}

/** Lets the difference sites settle the type of each strain that has any. */
function applySites(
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

/** Adds up the strains of each name, and leaves out those under the reporting floor. */
function callsOf({ schema, scale }: Subject, strains: readonly Strain[]): Call[] {
  const floor = totalDepth(strains).depth * schema.engine.minAbundance / 100;
  const reported = [...Map.groupBy(strains, ({ types }) => reportedNames(schema, types).join("/"))]
    .map(([type, parts]) => ({ type, parts, ...totalDepth(parts) }))
    .sort((a, b) => b.depth - a.depth)
    .filter(({ depth }, rank) => rank === 0 || depth >= floor);
  return reported.map((one) => {
    const rest = totalDepth(reported.filter((other) => other !== one));
    const [low, high] = shareInterval(one, rest);
    return {
      type: one.type,
      percent: round(100 * one.depth / (one.depth + rest.depth)),
      interval: [round(100 * low), round(100 * high)],
      depth: round(one.depth * scale),
      coverage: round(100 * Math.max(...one.parts.map(({ coverage }) => coverage))),
      isAmbiguous: reportedNames(schema, one.parts[0]!.types).length > 1,
    };
  });
}

/** The mean count of the words that are selected, if there are enough of them. */
function meanCount(depths: WordDepths, words: Int32Array): number | undefined {
  const counts = depths.countsOf(words);
  return counts.length < WORD_LENGTH ? undefined : sum([...counts]) / counts.length;
}

function trackOf({ schema, depths, scale }: Subject, type: number, all: number[]): DepthTrack {
  const whole = depths.select(type, []);
  const own = depths.select(type, all.filter((other) => other !== type));
  const { binSize } = depths;
  const bins = [...Array(Math.ceil(whole.length / binSize)).keys()];
  const inBin = (words: Int32Array, bin: number) => words.subarray(bin * binSize, ++bin * binSize);
  const sizeOf = (words: Int32Array, bin: number) => depths.countsOf(inBin(words, bin)).length;
  return {
    reference: nameOf(schema, type),
    length: whole.length,
    depths: bins.map((bin) => meanCount(depths, inBin(whole, bin)))
      .map((mean) => mean === undefined ? null : round(mean * scale)),
    sharedBins: bins.filter((bin) => sizeOf(own, bin) < sizeOf(whole, bin) / 2),
  };
}

function readingOf(schema: ReadsSchema, marker: CountedMarker, unit: number): SiteReading {
  const { site, family, alleles, counts } = marker;
  return {
    site: site + 1,
    note: schema.sites[site]!.note,
    alleles: alleles.map(({ bases, types }, at) => ({
      bases,
      types: types.filter((type) => family.includes(type)).map((type) => nameOf(schema, type)),
      count: round(counts[at]! / unit),
    })),
  };
}

/** The type that comes nearest in an untyped sample, and why it was not called. */
function nearMiss({ schema, depths, scale }: Subject): { type: number; problem: string }[] {
  const supports = depths.references.loci.map((words, type) => {
    const seen = depths.countsOf(words).filter(Boolean).sort();
    // The median of all its words would be 0 when most of the locus is missing.
    return { type, ...depths.measure(words, seen[seen.length >> 1] ?? 0) };
  });
  const reach = ({ coverage, depth }: typeof supports[0]) => coverage * Math.min(1, depth);
  const best = supports.reduce((a, b) => reach(b) > reach(a) ? b : a);
  if (reach(best) < NOTABLE_COVERAGE) return [];
  const name = nameOf(schema, best.type);
  const [coverage, { minCoverage }] = [round(100 * best.coverage), schema.engine];
  const problem = coverage < minCoverage
    ? `only ${coverage}% of ${name} is covered, and ${minCoverage}% is needed`
    : `only ${round(100 * best.seen)}% of the words of ${name} were seen, ` +
      `at depth ${round(best.depth * scale)}`;
  return [{ type: best.type, problem }];
}

/** Why the depth of reads makes the calls less than sure. */
function depthDoubts(calls: readonly Call[], genomeDepth = 0): string[] {
  const depth = round(sum(calls.map((call) => call.depth)));
  if (calls.length === 0) return [];
  if (depth < SURE_SHARE_OF_GENOME * genomeDepth) {
    return [`depth ${depth} against ${genomeDepth} for the genome: most cells have no known locus`];
  }
  return depth < SURE_DEPTH ? [`the depth is only ${depth}`] : [];
}

function statusOf(calls: readonly Call[], problems: readonly string[]): Status {
  if (calls.length !== 1) return calls.length === 0 ? "untyped" : "mixed";
  return calls[0]!.isAmbiguous ? "ambiguous" : problems.length > 0 ? "probable" : "typed";
}

/**
 * Says which types a sample has, and how much of each.
 *
 * 1. Loci are chosen until the words of the reads are explained, each on words that the others lack.
 * 2. Each one's depth is the depth of those words.
 * 3. Where types have difference sites, the alleles there settle which one it is.
 *
 * An assembly is given as overlapping pieces; `copyDepth` is the count of a word that it has once.
 */
export function classifyReads(
  schema: ReadsSchema,
  references: ReadsReferences,
  evidence: ReadsEvidence,
  { copyDepth }: { copyDepth?: number } = {},
): ReadsVerdict {
  const { pairs, bases, wordCounts, basesPerWord, alleleCounts } = evidence;
  const { binSize, minCoverage } = schema.engine;
  const depths = new WordDepths(references, wordCounts, binSize);
  const markers = references.markers.map((one, at) => ({ ...one, counts: alleleCounts[at]! }));
  const subject = { schema, depths, markers, scale: copyDepth ? 1 / copyDepth : basesPerWord };

  const { strains, problems } = applySites(subject, findStrains(depths, minCoverage / 100));
  const calls = callsOf(subject, strains);
  const misses = calls.length === 0 ? nearMiss(subject) : [];
  const genomeDepth = copyDepth || references.genomeLength === 0
    ? undefined
    : round(bases * pairs.genome / pairs.total / references.genomeLength);
  problems.push(
    ...calls.filter(({ isAmbiguous }) => isAmbiguous)
      .map(({ type, depth }) => `nothing tells ${type} apart at depth ${depth}`),
    ...calls.filter(({ coverage }) => coverage < SURE_COVERAGE)
      .map(({ type, coverage }) => `only ${coverage}% of ${type} is covered`),
    ...misses.map(({ problem }) => problem),
    ...copyDepth ? [] : depthDoubts(calls, genomeDepth),
    ...basesPerWord > POOR_BASES_PER_WORD ? ["most of the reads are too short or too poor"] : [],
  );

  const shown = [...new Set([...strains.map((s) => s.nearest), ...misses.map((m) => m.type)])];
  return {
    mode: "reads",
    type: calls.map(({ type }) => type).join("+") || "-",
    status: statusOf(calls, problems),
    closest: misses[0] ? nameOf(schema, misses[0].type) : "",
    problems,
    ...copyDepth ? {} : { pairs },
    ...genomeDepth === undefined ? {} : { genomeDepth },
    abundances: calls.map(({ isAmbiguous: _, ...abundance }) => abundance),
    binSize,
    tracks: shown.map((type) => trackOf(subject, type, shown)),
    sites: markers.filter(({ family }) => strains.some(({ nearest }) => family.includes(nearest)))
      .map((marker) => readingOf(schema, marker, copyDepth ?? 1)),
  };
}
