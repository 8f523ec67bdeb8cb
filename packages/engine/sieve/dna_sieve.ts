import { reverseComplement, type SequenceRecord } from "@camlhmp/seq";
import { DNA, UNCLEAR } from "./alphabet.ts";
import { findMatches } from "./find_matches.ts";
import { KmerIndex } from "./kmer_index.ts";
import { type Sieve, sieveOf, type SieveOptions } from "./windows.ts";

const [MATCH, MISMATCH, X_DROP] = [2, -3, 20];

/**
 * A sieve for DNA references, on either strand. A match scores 2 and a mismatch -3. The defaults,
 * `k` 9 and `minScore` 46, find genes at 70% identity and nine in ten 60-base pieces at 80%.
 */
export function dnaSieve(
  references: readonly SequenceRecord[],
  { k = 9, minScore = 46, padding }: SieveOptions = {},
): Sieve {
  const strands = references.flatMap(({ residues }) => [residues, reverseComplement(residues)]);
  const index = new KmerIndex(strands, k);
  const scores = Int8Array.from({ length: 1024 }, (_, pair) => {
    const isBase = DNA.codes[64 | pair & 31] !== UNCLEAR;
    return isBase && pair >> 5 === (pair & 31) ? MATCH : MISMATCH;
  });
  return sieveOf(
    (bases) =>
      findMatches(index, strands, bases, { scores, xDrop: X_DROP, minScore })
        .map((match) => ({ ...match, reference: match.reference >> 1 })),
    padding,
  );
}
