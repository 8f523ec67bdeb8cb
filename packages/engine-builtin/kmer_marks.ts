const KMER_BITS = 20;
const MASK = (1 << KMER_BITS) - 1;

/** The k-mers of some sequences: 10 bases or 4 residues. Rare letters may pass for common ones. */
export class KmerMarks {
  readonly k: number;
  /** About how many matches one edit costs an alignment's score. */
  readonly editCost: number;
  readonly #bits: number;
  readonly #shift: number;
  /** A k-mer is marked when its element is `#stamp`, so that starting afresh costs nothing. */
  readonly #stamps = new Uint8Array(1 << KMER_BITS);
  #stamp = 0;

  constructor(alphabet: "dna" | "protein") {
    [this.#bits, this.#shift, this.editCost] = alphabet === "dna" ? [2, 1, 3] : [5, 0, 1];
    this.k = KMER_BITS / this.#bits;
  }

  /** Forgets all k-mers, and marks those of `sequences`. */
  reset(sequences: readonly Uint8Array[]): void {
    if (++this.#stamp > 255) {
      this.#stamps.fill(0);
      this.#stamp = 1;
    }
    const [bits, shift, stamps, stamp] = [this.#bits, this.#shift, this.#stamps, this.#stamp];
    for (const letters of sequences) {
      for (let at = 0, kmer = 0; at < letters.length; at++) {
        kmer = (kmer << bits | letters[at]! >> shift & (1 << bits) - 1) & MASK;
        if (at >= this.k - 1) stamps[kmer] = stamp;
      }
    }
  }

  /**
   * A lower bound on the edits that turn `letters` into a part of the marked sequences: the most
   * unmarked k-mers that do not overlap, since each needs an edit of its own. Counting stops
   * above `most`.
   */
  leastEdits(letters: Uint8Array, most: number = Infinity): number {
    const [bits, shift, stamps, stamp] = [this.#bits, this.#shift, this.#stamps, this.#stamp];
    let edits = 0;
    for (let at = 0, kmer = 0, next = this.k - 1; at < letters.length; at++) {
      kmer = (kmer << bits | letters[at]! >> shift & (1 << bits) - 1) & MASK;
      if (at < next || stamps[kmer] === stamp) continue;
      if (++edits > most) break;
      next = at + this.k;
    }
    return edits;
  }
}
