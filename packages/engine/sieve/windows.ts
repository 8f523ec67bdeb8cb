import type { SequenceRecord } from "@camlhmp/seq";
import type { Match } from "./find_matches.ts";

/** A stretch of a contig that may hold a homologue. Positions count from 1 and include both ends. */
export interface Window {
  /** The contig's place in the sample. */
  readonly contigIndex: number;
  readonly start: number;
  readonly end: number;
  /** The best score of an alignment without gaps in it. */
  readonly score: number;
  /** The places of the references that it resembles, in order. */
  readonly references: readonly number[];
}

/** How strict a {@link Sieve} is, and how wide its windows are. */
export interface SieveOptions {
  /** The letters in a row that must match. Fewer is more sensitive, and slower. */
  readonly k?: number;
  /** The least score of the alignment without gaps round such a seed. */
  readonly minScore?: number;
  /** Bases added on each side of the place where the whole reference would lie. Default 1,000. */
  readonly padding?: number;
}

/** An index of references, built once, that narrows any number of samples. */
export interface Sieve {
  /** The merged, padded windows of a DNA sample, in the order of contigs and positions. */
  findWindows(sample: readonly SequenceRecord[]): Window[];
}

/** A sieve from a function that finds the matches in one contig, with offsets in bases. */
export function sieveOf(matchesIn: (bases: Uint8Array) => Match[], padding = 1000): Sieve {
  return {
    findWindows: (sample) =>
      sample.flatMap(({ residues }, contigIndex) =>
        overlappingGroups(matchesIn(residues), 2 * padding).map(({ from, to, matches }) => ({
          contigIndex,
          start: Math.max(0, from - padding) + 1,
          end: Math.min(residues.length, to + padding),
          score: matches.reduce((best, { score }) => Math.max(best, score), 0),
          references: [...new Set(matches.map(({ reference }) => reference))].sort((a, b) => a - b),
        }))
      ),
  };
}

function overlappingGroups(matches: Match[], maxGap: number) {
  const groups: { from: number; to: number; matches: Match[] }[] = [];
  for (const match of matches.sort((a, b) => a.from - b.from)) {
    const last = groups.at(-1);
    if (last && match.from <= last.to + maxGap) {
      last.to = Math.max(last.to, match.to);
      last.matches.push(match);
    } else groups.push({ from: match.from, to: match.to, matches: [match] });
  }
  return groups;
}
