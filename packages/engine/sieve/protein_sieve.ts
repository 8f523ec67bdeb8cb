import { reverseComplement, type SequenceRecord, translate } from "@camlhmp/seq";
import { blosum62 } from "./blosum62.ts";
import { findMatches, type Match } from "./find_matches.ts";
import { KmerIndex } from "./kmer_index.ts";
import { type Sieve, sieveOf, type SieveOptions } from "./windows.ts";

const X_DROP = 20;

/**
 * A sieve for protein references, in the six frames of a DNA sample. Scores are BLOSUM62's. The
 * defaults, `k` 4 and `minScore` 75, find a protein of 300 residues at 45% identity.
 */
export function proteinSieve(
  references: readonly SequenceRecord[],
  { k = 4, minScore = 75, padding }: SieveOptions = {},
): Sieve {
  const proteins = references.map(({ residues }) => residues);
  const index = new KmerIndex(proteins, k, "protein");
  const extension = { scores: blosum62(), xDrop: X_DROP, minScore };
  const onStrand = (bases: Uint8Array): Match[] =>
    [0, 1, 2].flatMap((frame) =>
      findMatches(index, proteins, translate(bases.subarray(frame)), extension)
        .map((match) => ({ ...match, from: 3 * match.from + frame, to: 3 * match.to + frame }))
    );
  return sieveOf((bases) =>
    onStrand(bases).concat(
      onStrand(reverseComplement(bases))
        .map((match) => ({
          ...match,
          from: bases.length - match.to,
          to: bases.length - match.from,
        })),
    ), padding);
}
