/**
 * Gathers the evidence for a locus without calling and aligning every gene of the genome.
 *
 * 1. The sieve finds the places that could hold a complete gene or a strong fragment.
 * 2. Prodigal calls the ORFs there, and BLAST aligns them with the genes.
 * 3. For a gene that is then scarce or absent, evidence too faint for the sieve could count. BLAST
 *    seeks it in the whole sample, and any new place goes through step 2.
 *
 * Insertion sequences need no ORFs, so BLAST seeks them in the whole sample meanwhile.
 *
 * @module
 */
import {
  genesToSeek,
  type LocusEvidence,
  type LocusHit,
  type Orf,
  type Place,
} from "@camlhmp/classifier/locus";
import type { GeneModel } from "@camlhmp/engine/prodigal";
import { dnaSieve, type Sieve } from "@camlhmp/engine/sieve";
import type { LocusSchema, LocusThresholds } from "@camlhmp/schema";
import type { SequenceRecord } from "@camlhmp/seq";
import { alignContigs, alignOrfs } from "./align.ts";
import { orfCaller, overlaps, wholeContig } from "./orf_caller.ts";

type Records = readonly SequenceRecord[];

/** A schema with its files read. */
export interface LocusKit {
  readonly schema: LocusSchema;
  readonly references: Records;
  readonly model?: GeneModel;
}

/** The weakest match that the sieve is trusted to find. */
const SIEVE_REACH = { identity: 70, bitscore: 130 };
/** An alignment with a contig may be a little shorter than the same one with an ORF. */
const SLACK = 0.75;

/** The bit score of an alignment without gaps, by the scores of `blastn -task blastn`. */
const bitsOf = (length: number, identity: number): number => 0.9 * length * (identity / 20 - 3);

function isWithinReach({ residues }: SequenceRecord, thresholds: LocusThresholds): boolean {
  const { minIdentity, minCoverage, minBitscore } = thresholds;
  const weakest = Math.min(minBitscore, bitsOf(residues.length * minCoverage / 100, minIdentity));
  return minIdentity >= SIEVE_REACH.identity && weakest >= SIEVE_REACH.bitscore;
}

function couldCount({ length, referenceLength, bitscore }: LocusHit, limits: LocusThresholds) {
  const shortest = Math.min(limits.fragmentMinLength, referenceLength * limits.minCoverage / 100);
  return length >= SLACK * shortest || bitscore >= SLACK * limits.minBitscore;
}

/** Searches any number of samples for one schema's locus. */
export class LocusSearcher {
  readonly #kit: LocusKit;
  readonly #genes: Records;
  readonly #insertions: Records;
  #sieve?: Sieve;

  constructor(kit: LocusKit) {
    const { schema, references } = kit;
    const names = new Set(schema.regions.flatMap(({ genes }) => genes));
    this.#kit = kit;
    this.#genes = references.filter(({ id }) => names.has(id));
    this.#insertions = references.filter(({ id }) => schema.insertionSequences.includes(id));
  }

  /** `exhaustive` narrows nothing. It gives the same verdict, more slowly. */
  async search(
    contigs: Records,
    { exhaustive = false, signal }: { exhaustive?: boolean; signal?: AbortSignal } = {},
  ): Promise<LocusEvidence> {
    // Both must end before a failure is passed on, or a tool would be left running.
    const insertions = alignContigs(this.#insertions, contigs, signal);
    const genes = this.#searchGenes(contigs, exhaustive, signal);
    await Promise.allSettled([insertions, genes]);
    const evidence = await genes;
    return { ...evidence, contigHits: [...evidence.contigHits, ...await insertions] };
  }

  async #searchGenes(
    contigs: Records,
    exhaustive: boolean,
    signal?: AbortSignal,
  ): Promise<LocusEvidence> {
    const { schema, model } = this.#kit;
    const { thresholds } = schema;
    const maxGap = 2 * thresholds.neighbourhood;
    const callOrfs = orfCaller(contigs, { trained: model, maxGap, signal });
    const sizes = contigs.map(({ id, residues }) => ({ id, length: residues.length }));
    const places: Place[] = exhaustive
      ? contigs.map((_, index) => wholeContig(contigs, index))
      : (this.#sieve ??= dnaSieve(this.#genes, { padding: 0 })).findWindows(contigs);

    const contigHits: LocusHit[] = [];
    const sought = new Set<SequenceRecord>();
    let toSeek = this.#genes.filter((gene) => exhaustive || !isWithinReach(gene, thresholds));
    let orfs: Orf[] | undefined;
    do {
      const hits = (await alignContigs(toSeek, contigs, signal))
        .filter((hit) => couldCount(hit, thresholds));
      const fresh = hits.filter((hit) => !places.some((place) => contains(place, hit)));
      for (const gene of toSeek) sought.add(gene);
      contigHits.push(...hits);
      places.push(...fresh);
      if (!orfs || fresh.length > 0) {
        orfs = await alignOrfs(await callOrfs(places), this.#genes, contigs, signal);
      }
      const names = genesToSeek(schema, { contigs: sizes, orfs, contigHits });
      toSeek = this.#genes.filter((gene) => names.includes(gene.id) && !sought.has(gene));
    } while (toSeek.length > 0);
    return { contigs: sizes, orfs, contigHits };
  }
}

function contains(outer: Place, inner: Place): boolean {
  return overlaps(outer, inner) && outer.start <= inner.start && inner.end <= outer.end;
}
