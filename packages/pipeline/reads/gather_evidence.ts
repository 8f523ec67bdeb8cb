import { type PairCounts, type ReadsEvidence, WORD_LENGTH } from "@camlhmp/classifier/reads";
import {
  type AlignOptions,
  alignReads,
  type Fragment,
  type Placement,
  type Read,
} from "@camlhmp/engine-bwa";
import type { KmerSet } from "@camlhmp/engine/sieve";
import type { BinCount } from "@camlhmp/report/reads";
import type { ReadsSchema } from "@camlhmp/schema";
import { BinTally } from "./bin_tally.ts";
import { LocusTally } from "./locus_tally.ts";
import type { ReadsIndex } from "./reads_index.ts";

/** Reads as stretches of one array, as a batch of FASTQ has them. */
export interface ReadBatch {
  readonly bytes: Uint8Array;
  readonly length: number;
  basesStart(index: number): number;
  basesEnd(index: number): number;
  record(index: number): Read;
}

type Fate = Exclude<keyof PairCounts, "total">;

/** The sieve looks up every so many words of a read. */
const SIEVE_STEP = 10;
/** One word may match by chance, or be a false hit of the sieve's. */
const MIN_HITS = 2;
/** A pair is on a locus when it has fewer mismatched and clipped bases than this. */
const MAX_DIFFERENCES = 10;

function hitsIn(sieve: KmerSet, batch: ReadBatch, index: number): number {
  return sieve.count(batch.bytes, batch.basesStart(index), batch.basesEnd(index), SIEVE_STEP);
}

function isLikeDecoy(sieve: KmerSet, batch: ReadBatch, index: number): boolean {
  const start = batch.basesStart(index);
  const firstWordEnd = Math.min(start + WORD_LENGTH, batch.basesEnd(index));
  // The first word settles most reads.
  return sieve.count(batch.bytes, start, firstWordEnd) > 0 || hitsIn(sieve, batch, index) > 0;
}

/** Keeps the fragments that are like a locus, and counts the others. */
function sieve(
  { locusSieve, decoySieve }: ReadsIndex,
  mates: readonly ReadBatch[],
  counts: Record<keyof PairCounts | "bases", number>,
): Fragment[] {
  const kept: Fragment[] = [];
  for (let index = 0; index < mates[0]!.length; index++) {
    let hits = 0;
    for (const batch of mates) {
      hits += hitsIn(locusSieve, batch, index);
      counts.bases += batch.basesEnd(index) - batch.basesStart(index);
    }
    counts.total++;
    if (hits >= MIN_HITS) kept.push(mates.map((batch) => batch.record(index)));
    else if (mates.some((batch) => isLikeDecoy(decoySieve, batch, index))) counts.genome++;
    else counts.unmapped++;
  }
  return kept;
}

function fateOf(mates: readonly (Placement | null)[], lociCount: number): Fate {
  const placed = mates.filter((mate) => mate !== null);
  if (placed.length === 0) return "unmapped";
  if (placed.some(({ reference }) => reference >= lociCount)) return "genome";
  const differences = placed.reduce(
    (n, { edits, clipped }) => n + edits + clipped[0] + clipped[1],
    0,
  );
  const onOneLocus = mates.every((mate) => mate?.reference === placed[0]!.reference);
  return onOneLocus && differences < MAX_DIFFERENCES ? "locus" : "other";
}

/** Sieves a sample's reads, aligns those that are like a locus, and counts what they show. */
export async function gatherEvidence(
  schema: ReadsSchema,
  index: ReadsIndex,
  batches: AsyncIterable<readonly ReadBatch[]> | Iterable<readonly ReadBatch[]>,
  options: AlignOptions,
): Promise<ReadsEvidence & { bins: BinCount[] }> {
  const counts = { total: 0, unmapped: 0, genome: 0, other: 0, locus: 0, bases: 0 };
  async function* kept(): AsyncGenerator<Fragment[]> {
    for await (const mates of batches) yield sieve(index, mates, counts);
  }
  const lociCount = index.loci.length;
  const words = new LocusTally(index);
  const bins = new BinTally(schema, index.loci.map(({ length }) => length));
  for await (const mates of alignReads(index.folder, kept(), options)) {
    const fate = fateOf(mates, lociCount);
    counts[fate]++;
    // Reads with adapters, poor tails or many substitutions still have good words.
    const onLoci = mates.filter((mate): mate is Placement => !!mate && mate.reference < lociCount);
    words.add(onLoci);
    if (fate === "locus") onLoci.forEach((read) => bins.add(read));
  }
  const { bases, ...pairs } = counts;
  return { pairs, bases, ...words.evidence, bins: bins.counts };
}
