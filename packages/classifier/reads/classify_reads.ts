import type { ReadsSchema } from "@camlhmp/schema";
import type { Status } from "../verdict.ts";
import { applySites } from "./apply_sites.ts";
import { type Call, callsOf } from "./calls_of.ts";
import type { ReadsEvidence, ReadsReferences } from "./evidence.ts";
import { findStrains } from "./find_strains.ts";
import { nearMiss } from "./near_miss.ts";
import type { ReadsVerdict } from "./reads_verdict.ts";
import { readingOf, trackOf } from "./show_evidence.ts";
import { sum } from "./statistics.ts";
import { nameOf, round } from "./subject.ts";
import { WordDepths } from "./word_depths.ts";

/** A call with less coverage, or less depth in all, is only probable. */
const SURE_COVERAGE = 85;
const SURE_DEPTH = 5;
/** Loci under this share of the genome's depth are in a minority of the cells. */
const SURE_SHARE_OF_GENOME = 0.25;
/** With more bases than this for each usable word, most of the evidence was thrown away. */
const POOR_BASES_PER_WORD = 5;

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
  const miss = calls.length === 0 ? nearMiss(subject) : undefined;
  const genomeDepth = copyDepth || references.genomeLength === 0
    ? undefined
    : round(bases * pairs.genome / pairs.total / references.genomeLength);
  problems.push(
    ...calls.filter(({ isAmbiguous }) => isAmbiguous)
      .map(({ type, depth }) => `nothing tells ${type} apart at depth ${depth}`),
    ...calls.filter(({ coverage }) => coverage < SURE_COVERAGE)
      .map(({ type, coverage }) => `only ${coverage}% of ${type} is covered`),
    ...miss ? [miss.problem] : [],
    ...copyDepth ? [] : depthDoubts(calls, genomeDepth),
    ...basesPerWord > POOR_BASES_PER_WORD ? ["most of the reads are too short or too poor"] : [],
  );

  const found = [...new Set(calls.flatMap(({ nearest }) => nearest))];
  const shown = miss?.type === undefined ? found : [miss.type];
  return {
    mode: "reads",
    type: calls.map(({ type }) => type).join("+") || "-",
    status: statusOf(calls, problems),
    closest: miss?.type === undefined ? "" : nameOf(schema, miss.type),
    problems,
    ...copyDepth ? {} : { pairs },
    ...genomeDepth === undefined ? {} : { genomeDepth },
    abundances: calls.map(({ isAmbiguous: _, nearest: __, ...abundance }) => abundance),
    binSize,
    tracks: shown.map((type) => trackOf(subject, type, shown)),
    sites: markers.filter(({ family }) => found.some((type) => family.includes(type)))
      .map((marker) => readingOf(schema, marker, copyDepth ?? 1)),
  };
}
