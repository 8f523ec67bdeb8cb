import type { GeneState, LocusGene } from "@camlhmp/classifier/locus";

const MARKS: Readonly<Record<GeneState, string>> = { complete: "", truncated: "*", no_orf: "^" };

/** A gene's name, with `*` when it is truncated and `^` when it has no ORF. */
export function geneLabel({ name, state }: LocusGene): string {
  return name + MARKS[state];
}
