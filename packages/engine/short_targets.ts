import type { SequenceRecord } from "@camlhmp/seq";
import { type Hit, passesFilters } from "./hit.ts";

/**
 * How every engine searches for primers and probes. Megablast needs 28 matching bases in a row,
 * which a short target lacks after one or two changes, or altogether. Scores stay megablast's, and
 * low-complexity masking is off. Under `minLength`, a match is too often chance to mean anything,
 * and the record is not found.
 */
export const SHORT_TARGET_SEARCH = {
  minLength: 18,
  shorterThan: 100,
  wordSize: 7,
  maxEvalue: 1000,
} as const;

/** From this length, default seeds find a close copy, which is all that a gene's remnant needs. */
const SHORTEST_REMNANT = 50;

/**
 * The places of the `blastn` targets that need {@link SHORT_TARGET_SEARCH}. A short record among
 * long ones of the same id is a gene's remnant, not a probe, and is searched as they are.
 */
export function findShortTargets(targets: readonly SequenceRecord[]): Set<number> {
  const { minLength, shorterThan } = SHORT_TARGET_SEARCH;
  const genes = new Set(targets.filter((t) => t.residues.length >= shorterThan).map((t) => t.id));
  return new Set(
    [...targets.keys()].filter((index) => {
      const { id, residues: { length } } = targets[index]!;
      return length >= minLength && length < (genes.has(id) ? SHORTEST_REMNANT : shorterThan);
    }),
  );
}

/** Short seeds match by chance all over a genome: a hit must be significant, or nearly whole. */
export function keepsShortHit(
  hit: Pick<Hit, "nident" | "length" | "qstart" | "qend" | "qlen" | "evalue">,
): boolean {
  return hit.evalue <= 0.01 || passesFilters(hit, { minCoverage: 90 });
}
