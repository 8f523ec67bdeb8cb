import { WORD_LENGTH } from "@camlhmp/classifier/reads";
import type { Placement } from "@camlhmp/engine-bwa";
import type { BinCount } from "@camlhmp/report/reads";
import type { ReadsSchema } from "@camlhmp/schema";

type Counter = { -readonly [Key in keyof BinCount]: BinCount[Key] };

/** Counts the reads in each bin of each locus, and across each difference site. */
export class BinTally {
  readonly #binSize: number;
  readonly #bins: Counter[][];
  readonly #sites: Counter[];
  readonly #sitesOf: Counter[][];

  /** `lengths` are those of the types' loci. As in SeroCall, a last bin under half full is dropped. */
  constructor({ types, sites, engine: { binSize } }: ReadsSchema, lengths: readonly number[]) {
    const none = { total: 0, unique: 0 };
    this.#binSize = binSize;
    this.#bins = types.map(({ name: type }, at) =>
      Array.from({ length: Math.max(1, Math.round(lengths[at]! / binSize)) }, (_, bin) => (
        {
          type,
          start: bin * binSize + 1,
          end: Math.min(lengths[at]!, (bin + 1) * binSize),
          ...none,
        }
      ))
    );
    this.#sites = sites.flatMap(({ ranges }, at) =>
      ranges.map((range) => ({ ...range, ...none, site: at + 1 }))
    );
    this.#sitesOf = types.map(({ name }) => this.#sites.filter(({ type }) => type === name));
  }

  /** Counts a read in each bin that it touches, and at each site that it shares a whole word with. */
  add({ reference, start, end, mappingQuality }: Placement): void {
    const bins = this.#bins[reference]!
      .slice(Math.floor((start - 1) / this.#binSize), Math.ceil(end / this.#binSize));
    const sites = this.#sitesOf[reference]!.filter((site) =>
      Math.min(end, site.end) - Math.max(start, site.start) >=
        Math.min(WORD_LENGTH - 1, site.end - site.start)
    );
    for (const counter of [...bins, ...sites]) {
      counter.total++;
      if (mappingQuality > 0) counter.unique++;
    }
  }

  /** The bins of each locus in turn, and then the sites. */
  get counts(): BinCount[] {
    return [...this.#bins.flat(), ...this.#sites];
  }
}
