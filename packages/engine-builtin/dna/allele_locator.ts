import { KmerIndex } from "@camlhmp/engine/sieve";
import { reverseComplement } from "@camlhmp/seq";
import { type Family, mergeRegions, type Region, type Sample } from "../aligner.ts";

const K = 16;
/** Each of megablast's words of 28 bases holds a k-mer that starts at a multiple of this. */
const STEP = 13;

/** The stretches of some alleles that hold each of their k-mers, most of them only once. */
function novelPieces(alleles: readonly Uint8Array[]): Uint8Array[] {
  const seen = new Set<number>();
  const pieces: Uint8Array[] = [];
  for (const bases of alleles) {
    for (let at = 0, kmer = 0, clear = 0, novel = 0; at <= bases.length; at++) {
      const base = at < bases.length ? bases[at]! : 0;
      clear = base === 65 || base === 67 || base === 71 || base === 84 ? clear + 1 : 0;
      kmer = kmer << 2 | base >> 1 & 3;
      if (clear >= K && !seen.has(kmer)) {
        seen.add(kmer);
        novel++;
      } else if (novel > 0) {
        pieces.push(bases.subarray(at - novel - K + 1, at));
        novel = 0;
      }
    }
  }
  return pieces;
}

/** Finds every place where any allele of a family has a seed, from one index of their k-mers. */
export class AlleleLocator {
  readonly #index: KmerIndex;
  readonly #familyOfPiece: number[] = [];
  /** How far from a seed each family's alignments may reach, insertions included. */
  readonly #reaches: number[];

  constructor(targets: readonly Uint8Array[], readonly families: readonly (readonly number[])[]) {
    const pieces = families.flatMap((members, family) =>
      novelPieces(members.map((member) => targets[member]!)).flatMap((piece) => {
        this.#familyOfPiece.push(family, family);
        return [piece, reverseComplement(piece)];
      })
    );
    this.#index = new KmerIndex(pieces, K);
    this.#reaches = families.map((members) =>
      2 * members.reduce((longest, member) => Math.max(longest, targets[member]!.length), 0)
    );
  }

  locate(sample: Sample): Family[] {
    const regions = this.families.map((): Region[] => []);
    sample.contigs.forEach(({ residues }, contig) =>
      this.#index.scan(residues, (piece, _, at) => {
        const family = this.#familyOfPiece[piece]!;
        const reach = this.#reaches[family]!;
        regions[family]!.push({ contig, from: at - reach, to: at + reach });
      }, STEP)
    );
    return this.families.map((members, family) => ({
      members,
      regions: mergeRegions(regions[family]!, sample),
    }));
  }
}
