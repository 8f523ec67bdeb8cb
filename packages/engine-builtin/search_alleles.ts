import { passesFilters, type SearchOptions } from "@camlhmp/engine";
import type { SequenceRecord } from "@camlhmp/seq";
import { type Aligner, basesOf, type RawHit, type Region, type Sample } from "./aligner.ts";

type Alleles = NonNullable<SearchOptions["alleles"]>;

/** How many of the alleles that may meet the thresholds are aligned at a time. */
const BATCH_SIZE = 32;
/** How many are aligned in any case, to show a near miss. */
const NEAREST = 2;

interface Candidate {
  readonly allele: number;
  readonly length: number;
  /** No alignment of the whole allele has fewer mismatches and gap letters. */
  readonly edits: number;
}

/** False only when no alignment of the allele can meet the thresholds. */
function mayPass(
  { length, edits }: Candidate,
  { minIdentity, minCoverage }: Alleles["thresholds"],
  k: number,
): boolean {
  const uncovered = Math.floor(length * (100.5 - minCoverage) / 100);
  const excused = Math.min(uncovered, Math.ceil(uncovered / k) + 1);
  return (edits - excused) * minIdentity <= length * (100 - minIdentity) + 1e-6;
}

/**
 * The hits that an allele call needs. In each region, k-mers bound every allele's edits. All that
 * may be exact are aligned. So are those that may meet the thresholds, the most promising first,
 * until two do.
 */
export function searchAlleles(
  aligner: Aligner,
  targets: readonly SequenceRecord[],
  sample: Sample,
  { groups, thresholds }: Alleles,
): RawHit[] {
  const { marks } = aligner;

  function rank(alleles: readonly number[], regions: readonly Region[]): Candidate[] {
    marks.reset(regions.flatMap((region) => aligner.readingsOf(basesOf(region, sample))));
    const promise = ({ length, edits }: Candidate): number => length - marks.editCost * edits;
    return alleles.map((allele) => {
      const { residues } = targets[allele]!;
      return { allele, length: residues.length, edits: marks.leastEdits(residues) };
    }).sort((a, b) => promise(b) - promise(a));
  }

  const passes = (hit: RawHit): boolean =>
    passesFilters({ ...hit, qlen: targets[hit.queryIndex]!.residues.length }, thresholds);

  const isExact = ({ nident, length, queryIndex }: RawHit): boolean =>
    nident === length && length === targets[queryIndex]!.residues.length;

  function searchRegion(ranked: Candidate[], region: Region, shared: number[]): RawHit[] {
    const certain = ranked.filter(({ edits }, place) => edits === 0 || place < NEAREST);
    const first = new Set([...certain.map(({ allele }) => allele), ...shared]);
    const waiting = ranked.filter((candidate) => mayPass(candidate, thresholds, marks.k))
      .map(({ allele }) => allele).filter((allele) => !first.has(allele));
    let hits = aligner.search([...first], [region], sample);
    // Beside an exact match the others do not count. Without one, a batch gives the best figures.
    let isEnough = hits.some(isExact) && hits.filter(passes).length >= 2;
    while (waiting.length > 0 && !isEnough) {
      hits = hits.concat(aligner.search(waiting.splice(0, BATCH_SIZE), [region], sample));
      isEnough = hits.filter(passes).length >= 2;
    }
    return hits;
  }

  return aligner.locate(groups, sample, thresholds.minIdentity).flatMap(({ members, regions }) => {
    // The pieces of a gene that is split over contigs add up only if they are of one allele.
    const shared = regions.length < 2 ? [] : rank(members, regions).slice(0, NEAREST);
    return regions.flatMap((region) =>
      searchRegion(rank(members, [region]), region, shared.map(({ allele }) => allele))
    );
  });
}
