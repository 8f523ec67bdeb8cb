import type { LocusEvidence } from "./evidence.ts";
import type { FoundGene } from "./find_genes.ts";
import { gapBetween, isAtContigEnd } from "./places.ts";

/** Pieces of a gene that are further apart than this many of its lengths are separate copies. */
const COPY_DISTANCE = 1.5;

/** The genes that occur again, unless both copies lie at contig ends and so may be one. */
export function duplicatedGenes(
  genes: readonly FoundGene[],
  contigs: LocusEvidence["contigs"],
  contigEnd: number,
): Set<string> {
  const duplicated = new Set<string>();
  for (const [name, pieces] of Map.groupBy(genes, ({ hit }) => hit.name)) {
    const reach = COPY_DISTANCE * Math.max(...pieces.map(({ hit }) => hit.referenceLength));
    const isSecondCopy = (piece: FoundGene): boolean => {
      const copy = pieces.filter((other) => gapBetween(piece, other) <= reach);
      return copy.length < pieces.length &&
        !copy.some((part) => isAtContigEnd(part, contigs, contigEnd));
    };
    if (pieces.some(isSecondCopy)) duplicated.add(name);
  }
  return duplicated;
}
