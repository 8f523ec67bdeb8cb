import type { ProfileHit } from "@camlhmp/classifier/profile";
import { type ProfileSearchOptions, searchProfiles } from "@camlhmp/engine-hmmer";
import { KmerIndex } from "@camlhmp/engine/sieve";
import type { ProfileSchema } from "@camlhmp/schema";
import type { SampleGene } from "../genes/sample_genes.ts";
import type { LibraryEntry } from "../profile_library.ts";

/** A hit, with the gene or open frame that it is on. */
export type Hit<On = SampleGene> = Omit<ProfileHit, "gene"> & { gene: On; evalue: number };

/** How much of the machine a sample may use, and what stops it. */
export interface SearchRun {
  readonly threads: number;
  readonly signal?: AbortSignal;
}

const SEED_LENGTH = 5;
/** A close homologue scores about 2 bits a position. Far below that, it may share no seeds. */
const MIN_SEEDED_BITS_PER_POSITION = 0.5;

/** Searches with any of a schema's profiles, and tells which of them are worth it. */
export class ProfileSearcher {
  #seeds?: KmerIndex;

  constructor(readonly schema: ProfileSchema, readonly library: readonly LibraryEntry[]) {}

  /** Every target. */
  get names(): Set<string> {
    return new Set(this.library.map(({ name }) => name));
  }

  /** The targets whose cut-off admits homologues too remote for {@link seed} to be relied on. */
  get unseedable(): string[] {
    return this.library
      .filter(({ cutoff, consensus }) => cutoff < MIN_SEEDED_BITS_PER_POSITION * consensus.length)
      .map(({ name }) => name);
  }

  /** The hits of the named targets, in the schema's order, and for each the best first. */
  async search<On extends { protein: Uint8Array }>(
    names: ReadonlySet<string>,
    genes: readonly On[],
    options: ProfileSearchOptions,
  ): Promise<Hit<On>[]> {
    const entries = this.library.filter(({ name }) => names.has(name));
    const profiles = await Promise.all(entries.map(({ load }) => load()));
    const hits = await searchProfiles(profiles, genes.map(({ protein }) => protein), options);
    return hits.map(({ profileIndex, proteinIndex, ...figures }) => (
      { target: entries[profileIndex]!.name, gene: genes[proteinIndex]!, ...figures }
    ));
  }

  /**
   * The genes that resemble some profile, and the targets to search them with: all those of every
   * type of which one scored gene has a seed, so that a type is passed over only if none has.
   */
  seed(genes: readonly SampleGene[]): { genes: SampleGene[]; names: Set<string> } {
    const { anchor, conserved, types } = this.schema;
    const resembled = genes.map(({ protein }) => this.#resembledBy(protein));
    const entries = [...new Set(resembled.flat())].map((index) => this.library[index]!);
    const scored = new Set(entries.filter(({ scored }) => scored).map(({ name }) => name));
    const likely = types.filter(({ targets }) => targets.some((name) => scored.has(name)));
    const names = new Set([
      ...entries.map(({ name }) => name),
      ...[...conserved, ...likely].flatMap(({ targets }) => targets),
      ...(anchor ? [anchor.target] : []),
    ]);
    return { genes: genes.filter((_, at) => resembled[at]!.length > 0), names };
  }

  /** The profiles whose consensus shares two separate words with a protein, on one diagonal. */
  #resembledBy(protein: Uint8Array): number[] {
    const { library } = this;
    this.#seeds ??= new KmerIndex(
      library.map(({ consensus }) => consensus),
      SEED_LENGTH,
      "protein",
    );
    const firstWordAt = new Map<number, number>();
    const found = new Set<number>();
    this.#seeds.scan(protein, (profile, profileOffset, offset) => {
      const diagonal = (profileOffset - offset) * library.length + profile;
      const first = firstWordAt.get(diagonal);
      if (first === undefined) firstWordAt.set(diagonal, offset);
      else if (offset - first >= SEED_LENGTH) found.add(profile);
    });
    return [...found];
  }
}
