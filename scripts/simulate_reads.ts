/** Seeded Illumina-like reads and isolates, for the reads mode's example, tests and benchmarks. */
import { residuesToText, reverseComplement, textToResidues } from "@camlhmp/seq";

/** A source of numbers in [0, 1). */
export type Random = () => number;

/** A sequence in a sample, and the depth to read it at. */
export type Component = readonly [bases: string, depth: number];

/** How a sample is sequenced. */
export interface Library {
  readonly readLength?: number;
  /** The mean. Shorter inserts than reads end in adapter. */
  readonly insert?: number;
  /** The Phred score that reads fall to by their last base. */
  readonly tailQuality?: number;
  /** How far the depth swings along a sequence, as a share of its mean. */
  readonly unevenness?: number;
}

const ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCAC";
const HEAD_QUALITY = 34;
const ERROR_CHANCES = Array.from({ length: 42 }, (_, score) => 10 ** (-score / 10));

/** Marsaglia's xorshift. */
export function randomFrom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x2545f491) | 1;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < 20; round++) next();
  return next;
}

export function pick<Item>(items: ArrayLike<Item>, random: Random): Item {
  return items[Math.floor(random() * items.length)]!;
}

export function randomBases(length: number, random: Random): string {
  return Array.from({ length }, () => pick("ACGT", random)).join("");
}

const miscall = (base: string, random: Random): string => pick("ACGT".replace(base, ""), random);

/** Changes each base with the chance `rate`, except at the offsets that `spares` says. */
export function mutate(
  bases: string,
  rate: number,
  random: Random,
  spares: (offset: number) => boolean = () => false,
): string {
  return bases.replace(
    /[ACGT]/g,
    (b, at) => random() < rate && !spares(at) ? miscall(b, random) : b,
  );
}

/** Reads an insert, with the usual Phred score at each base and now and then a poor one. */
function readOf(insert: string, scores: readonly number[], random: Random): string {
  const bases = Array.from((insert + ADAPTER).padEnd(scores.length, "G").slice(0, scores.length));
  const qualities = scores.map((usual, at) => {
    const score = Math.max(2, random() < 0.03 ? usual - 15 : usual);
    if (random() < ERROR_CHANCES[score]!) bases[at] = miscall(bases[at]!, random);
    return 33 + score;
  });
  return `${bases.join("")}\n+\n${String.fromCharCode(...qualities)}\n`;
}

/** The FASTQ text of the two mates of a run. Each base is wrong as often as its quality says. */
export function simulateReads(
  components: readonly Component[],
  random: Random,
  { readLength = 100, insert = 300, tailQuality = 28, unevenness = 0 }: Library = {},
): [first: string, second: string] {
  const scores = Array.from(
    { length: readLength },
    (_, at) => Math.round(HEAD_QUALITY - (HEAD_QUALITY - tailQuality) * (at / readLength) ** 3),
  );
  const mates: [string[], string[]] = [[], []];
  for (const [bases, depth] of components) {
    const strands = [bases, residuesToText(reverseComplement(textToResidues(bases)))] as const;
    const phase = random() * 2 * Math.PI;
    for (let tries = bases.length * depth * (1 + unevenness) / 2 / readLength; tries > 0; tries--) {
      const size = Math.round(insert * (0.6 + 0.4 * (random() + random())));
      const start = Math.floor(random() * (bases.length - size + 1));
      const favour = (1 + unevenness * Math.sin(phase + start / 400)) / (1 + unevenness);
      if (start < 0 || random() > favour) continue;
      const ends = [
        strands[0].slice(start, start + size),
        strands[1].slice(bases.length - start - size, bases.length - start),
      ];
      if (random() < 0.5) ends.reverse();
      for (const [mate, reads] of mates.entries()) {
        const read = readOf(ends[mate]!, scores, random);
        reads.push(`@r${reads.length + 1}/${mate + 1}\n${read}`);
      }
    }
  }
  return [mates[0].join(""), mates[1].join("")];
}
