import { isShortTarget } from "@camlhmp/engine";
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

/** `blastn`: DNA targets in a DNA sample. */
export class DnaAligner implements Aligner {
  readonly marks: KmerMarks = new KmerMarks("dna");
  #everything?: DnaSearch[];
  #alleles?: { key: string; locator: AlleleLocator; short: number[][] };

  constructor(readonly targets: readonly Uint8Array[]) {}

  searchAll(sample: Sample): RawHit[] {
    this.#everything ??= this.#searchesFor([...this.targets.keys()]);
    return this.#everything.flatMap((search) => search.run(wholeContigs(sample), sample));
  }

  search(members: readonly number[], regions: readonly Region[], sample: Sample): RawHit[] {
    return this.#searchesFor(members).flatMap((search) => search.run(regions, sample));
  }

  locate(groups: readonly string[], sample: Sample): Family[] {
    const key = JSON.stringify(groups);
    if (this.#alleles?.key !== key) {
      const [long, short] = this.#splitByLength([...this.targets.keys()])
        .map((members) => [...Map.groupBy(members, (member) => groups[member]).values()]);
      this.#alleles = { key, locator: new AlleleLocator(this.targets, long!), short: short! };
    }
    // The seeds of short targets are too short to narrow anything.
    const { locator, short } = this.#alleles;
    const regions = wholeContigs(sample);
    return [...locator.locate(sample), ...short.map((members) => ({ members, regions }))];
  }

  readingsOf(bases: Uint8Array): Uint8Array[] {
    return [bases, reverseComplement(bases)];
  }

  #splitByLength(members: readonly number[]): [long: number[], short: number[]] {
    const isShort = (member: number) => isShortTarget({ id: "", residues: this.targets[member]! });
    return [members.filter((member) => !isShort(member)), members.filter(isShort)];
  }

  #searchesFor(members: readonly number[]): DnaSearch[] {
    return this.#splitByLength(members).flatMap((some, short) =>
      some.length > 0 ? new DnaSearch(this.targets, some, short === 1) : []
    );
  }
}
