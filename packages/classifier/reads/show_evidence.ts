import type { ReadsSchema } from "@camlhmp/schema";
import { WORD_LENGTH } from "./evidence.ts";
import type { CountedMarker } from "./read_sites.ts";
import type { DepthTrack, SiteReading } from "./reads_verdict.ts";
import { sum } from "./statistics.ts";
import { nameOf, round, type Subject } from "./subject.ts";
import type { WordDepths } from "./word_depths.ts";

/** The mean count of the words that are selected, if there are enough of them. */
function meanCount(depths: WordDepths, words: Int32Array): number | undefined {
  const counts = depths.countsOf(words);
  return counts.length < WORD_LENGTH ? undefined : sum([...counts]) / counts.length;
}

/** The depth along a type's locus, beside `all` the loci of the sample. */
export function trackOf(
  { schema, depths, scale }: Subject,
  type: number,
  all: number[],
): DepthTrack {
  const whole = depths.select(type, []);
  const own = depths.select(type, all.filter((other) => other !== type));
  const { binSize } = depths;
  const bins = [...Array(Math.ceil(whole.length / binSize)).keys()];
  const inBin = (words: Int32Array, bin: number) =>
    words.subarray(bin * binSize, (bin + 1) * binSize);
  const sizeOf = (words: Int32Array, bin: number) => depths.countsOf(inBin(words, bin)).length;
  return {
    reference: nameOf(schema, type),
    length: whole.length,
    depths: bins.map((bin) => meanCount(depths, inBin(whole, bin)))
      .map((mean) => mean === undefined ? null : round(mean * scale)),
    sharedBins: bins.filter((bin) => sizeOf(own, bin) < sizeOf(whole, bin) / 2),
  };
}

/** What was read at a marker, with counts in multiples of `unit`. */
export function readingOf(schema: ReadsSchema, marker: CountedMarker, unit: number): SiteReading {
  const { site, family, alleles, counts } = marker;
  return {
    site: site + 1,
    note: schema.sites[site]!.note,
    alleles: alleles.map(({ bases, types }, at) => ({
      bases,
      types: types.filter((type) => family.includes(type)).map((type) => nameOf(schema, type)),
      count: round(counts[at]! / unit),
    })),
  };
}
