import { NO_WORD, type ReadsEvidence, WORD_LENGTH } from "@camlhmp/classifier/reads";
import type { Placement } from "@camlhmp/engine-bwa";
import { residuesToText, reverseComplement } from "@camlhmp/seq";
import { readAllele } from "./read_allele.ts";
import type { ReadsIndex } from "./reads_index.ts";

/** Bases under this Phred score, plus 33, are read as `N`. */
const MIN_QUALITY = 15 + 33;
const N = "N".charCodeAt(0);

function trustedBases({ bases, qualities }: Placement): Uint8Array {
  const trusted = new Uint8Array(bases.length);
  for (let at = 0; at < trusted.length; at++) {
    trusted[at] = qualities.charCodeAt(at) < MIN_QUALITY ? N : bases.charCodeAt(at);
  }
  return trusted;
}

/** How many words have no `N`. */
function clearWords(bases: Uint8Array): number {
  let words = 0;
  for (let at = 0, clear = 0; at < bases.length; at++) {
    clear = bases[at] === N ? 0 : clear + 1;
    if (clear >= WORD_LENGTH) words++;
  }
  return words;
}

/** Counts words and alleles in the reads that lie on a locus. Mates that overlap count once. */
export class LocusTally {
  readonly #index: ReadsIndex;
  readonly #anchors;
  readonly #wordCounts: Uint32Array;
  /** For each word, the last fragment that had it. */
  readonly #lastFragment: Uint32Array;
  readonly #alleleCounts: number[][];
  #fragments = 0;
  #bases = 0;
  #words = 0;

  constructor(index: ReadsIndex) {
    this.#index = index;
    const anchors = index.markers.flatMap((one, marker) =>
      one.anchors.map((a) => ({ ...a, marker }))
    );
    this.#anchors = Map.groupBy(anchors, ({ type }) => type);
    this.#wordCounts = new Uint32Array(index.table.size);
    this.#lastFragment = new Uint32Array(index.table.size);
    this.#alleleCounts = index.markers.map(({ alleles }) => alleles.map(() => 0));
  }

  /** Takes those reads of one fragment that lie on a locus. */
  add(reads: readonly Placement[]): void {
    this.#fragments++;
    const alleles = new Map<number, number>();
    for (const read of reads) {
      const bases = trustedBases(read);
      this.#countWords(bases);
      this.#readAlleles(read, bases, alleles);
    }
    for (const [marker, allele] of alleles) this.#alleleCounts[marker]![allele]!++;
  }

  get evidence(): Omit<ReadsEvidence, "pairs" | "bases"> {
    const basesPerWord = Math.max(1, this.#bases / Math.max(1, this.#words));
    return { wordCounts: this.#wordCounts, basesPerWord, alleleCounts: this.#alleleCounts };
  }

  #countWords(bases: Uint8Array): void {
    this.#bases += bases.length;
    this.#words += clearWords(bases);
    for (const word of this.#index.table.find(bases)) {
      if (word === NO_WORD || this.#lastFragment[word] === this.#fragments) continue;
      this.#lastFragment[word] = this.#fragments;
      this.#wordCounts[word]!++;
    }
  }

  #readAlleles(read: Placement, bases: Uint8Array, alleles: Map<number, number>): void {
    const [first, last] = [read.start - read.clipped[0], read.end + read.clipped[1]];
    for (const { marker, start, end, reversed } of this.#anchors.get(read.reference) ?? []) {
      if (first > start || last < end) continue;
      const text = residuesToText(reversed ? reverseComplement(bases) : bases);
      const allele = readAllele(
        text,
        this.#index.markers[marker]!.alleles.map(({ bases }) => bases),
      );
      if (allele !== undefined) alleles.set(marker, allele);
    }
  }
}
