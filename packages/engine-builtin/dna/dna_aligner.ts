import { reverseComplement } from "@camlhmp/seq";
import {
  type Aligner,
  type Family,
  type RawHit,
  type Region,
  type Sample,
  wholeContigs,
} from "../aligner.ts";
import { KmerMarks } from "../kmer_marks.ts";
import { AlleleLocator } from "./allele_locator.ts";
import { DnaSearch } from "./dna_search.ts";
import { Kernel } from "./kernel.ts";

/** `blastn`: DNA targets in a DNA sample. */
export class DnaAligner implements Aligner {
  readonly marks: KmerMarks = new KmerMarks("dna");
  #everything?: DnaSearch;
  #spareKernel?: Kernel;
  #alleles?: { key: string; locator: AlleleLocator; short: number[][] };

  /** `short` holds the places of the primers and probes. */
  constructor(readonly targets: readonly Uint8Array[], readonly short: ReadonlySet<number>) {}

  searchAll(sample: Sample): RawHit[] {
    this.#everything ??= new DnaSearch(this, [...this.targets.keys()], new Kernel());
    return this.#everything.run(wholeContigs(sample), sample);
  }

  search(members: readonly number[], regions: readonly Region[], sample: Sample): RawHit[] {
    this.#spareKernel ??= new Kernel();
    return new DnaSearch(this, members, this.#spareKernel).run(regions, sample);
  }

  locate(groups: readonly string[], sample: Sample): Family[] {
    const key = JSON.stringify(groups);
    if (this.#alleles?.key !== key) {
      const familiesOf = (short: boolean): number[][] => {
        const members = this.targets.keys()
          .filter((at) => this.short.has(at) === short);
        return [...Map.groupBy(members, (member) => groups[member]).values()];
      };
      const locator = new AlleleLocator(this.targets, familiesOf(false));
      this.#alleles = { key, locator, short: familiesOf(true) };
    }
    // The seeds of short targets are too short to narrow anything.
    const { locator, short } = this.#alleles;
    const regions = wholeContigs(sample);
    return [...locator.locate(sample), ...short.map((members) => ({ members, regions }))];
  }

  readingsOf(bases: Uint8Array): Uint8Array[] {
    return [bases, reverseComplement(bases)];
  }
}
