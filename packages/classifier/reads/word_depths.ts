import { NO_WORD, type ReadsReferences } from "./evidence.ts";
import { type Depth, poissonMean, sum } from "./statistics.ts";

/** How well the reads support some of the words of a locus. */
export interface Support extends Depth {
  /** How many words were judged. */
  readonly words: number;
  /** The sum of their counts. */
  readonly count: number;
  /** The share of them that were seen. */
  readonly seen: number;
  /** The same, against the share that this depth should show. Substitutions lower it. */
  readonly completeness: number;
  /** The share of the bins that have reads, with genes of many loci counting for little. */
  readonly coverage: number;
}

interface Bin {
  words: number;
  seen: number;
  count: number;
  rarity: number;
}

/** Counts under this share of the depth are sequencing errors. */
const NOISE_SHARE = 0.05;
/** A bin is covered in full at this completeness, which is about 97% identity. */
const COVERED_COMPLETENESS = 0.5;
/** About how many neighbouring words come from the same reads. */
const WORDS_PER_READ = 100;

/** The counts that one strain can give at a depth. Higher ones come from a repeat or another strain. */
function usualCounts(depth: number): { above: number; upTo: number } {
  return { above: NOISE_SHARE * depth, upTo: 1.5 * depth + 4 * Math.sqrt(depth + 1) };
}

/** The scatter between bins, and no less than that of counting reads. */
function varianceOf(bins: readonly Bin[], depth: number): number {
  const [seen, count] = [sum(bins.map((bin) => bin.seen)), sum(bins.map((bin) => bin.count))];
  const scatter = sum(bins.map((bin) => (bin.count / seen - count * bin.seen / seen ** 2) ** 2));
  const counting = depth / sum(bins.map((bin) => Math.ceil(bin.words / WORDS_PER_READ)));
  return Math.max(scatter, counting);
}

function supportOf(bins: readonly Bin[]): Support {
  const total = (key: keyof Bin): number => sum(bins.map((bin) => bin[key]));
  const [words, seen, count] = [total("words"), total("seen"), total("count")];
  if (seen === 0) {
    return { depth: 0, variance: 0, words, count, seen, completeness: 0, coverage: 0 };
  }
  // Words that the strain's own substitutions destroyed must not lower its depth.
  const depth = Math.max(poissonMean(count / seen), count / words);
  const completenessOf = (share: number): number => Math.min(1, share / -Math.expm1(-depth));
  const weights = bins.map((bin) => Math.min(bin.words, WORDS_PER_READ) * bin.rarity / bin.words);
  const covered = bins.map((bin, at) =>
    weights[at]! * Math.min(1, completenessOf(bin.seen / bin.words) / COVERED_COMPLETENESS)
  );
  return {
    depth,
    variance: varianceOf(bins, depth),
    words,
    count,
    seen: seen / words,
    completeness: completenessOf(seen / words),
    coverage: sum(covered) / sum(weights),
  };
}

/**
 * A sample's word counts, seen along the loci. A selection of words is a copy of a locus, with
 * `NO_WORD` in place of those left out.
 */
export class WordDepths {
  readonly #sets = new Map<number, Uint8Array>();

  constructor(
    readonly references: ReadsReferences,
    readonly counts: Uint32Array,
    readonly binSize: number,
  ) {}

  /** The words of a type that are in none of the loci `without`, and in all the loci `within`. */
  select(type: number, without: readonly number[], within: readonly number[] = []): Int32Array {
    const words = this.references.loci[type]!.slice();
    const keepWhere = (other: number, wanted: number): void => {
      const has = this.#setOf(other);
      for (let at = 0; at < words.length; at++) {
        const word = words[at]!;
        if (word !== NO_WORD && (has[word >> 3]! >> (word & 7) & 1) !== wanted) words[at] = NO_WORD;
      }
    };
    for (const other of without) keepWhere(other, 0);
    for (const other of within) keepWhere(other, 1);
    return words;
  }

  /**
   * Whether another type has half of a type's words. The two then differ mostly by substitutions,
   * which errors and recombination can mimic.
   */
  isLike(type: number, other: number): boolean {
    const shared = this.countsOf(this.select(type, [], [other])).length;
    return 2 * shared >= this.countsOf(this.references.loci[type]!).length;
  }

  /** The count of each word that is selected. */
  countsOf(words: Int32Array): Uint32Array {
    const counts = new Uint32Array(words.length);
    let size = 0;
    for (const word of words) if (word !== NO_WORD) counts[size++] = this.counts[word]!;
    return counts.subarray(0, size);
  }

  /** The support for a selection from one strain: at `depth`, or else at the median count. */
  measure(words: Int32Array, depth: number = this.#median(words)): Support {
    const { above, upTo } = usualCounts(depth);
    const bins: Bin[] = [];
    for (let start = 0; start < words.length; start += this.binSize) {
      const bin = { words: 0, seen: 0, count: 0, rarity: 0 };
      for (const word of words.subarray(start, start + this.binSize)) {
        if (word === NO_WORD || this.counts[word]! > upTo) continue;
        bin.words++;
        bin.rarity += 1 / this.references.sharers[word]!;
        if (this.counts[word]! <= above) continue;
        bin.seen++;
        bin.count += this.counts[word]!;
      }
      if (bin.words > 0) bins.push(bin);
    }
    return supportOf(bins);
  }

  #median(words: Int32Array): number {
    const counts = this.countsOf(words).sort();
    return counts[counts.length >> 1] ?? 0;
  }

  /** A bit for each word, set when the type has it. */
  #setOf(type: number): Uint8Array {
    return this.#sets.getOrInsertComputed(type, () => {
      const set = new Uint8Array((this.counts.length >> 3) + 1);
      for (const word of this.references.loci[type]!) {
        if (word !== NO_WORD) set[word >> 3]! |= 1 << (word & 7);
      }
      return set;
    });
  }
}
