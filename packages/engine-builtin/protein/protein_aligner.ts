import { proteinSieve, type Sieve } from "@camlhmp/engine/sieve";
import {
  type Aligner,
  type Family,
  mergeRegions,
  type RawHit,
  type Region,
  type Sample,
  wholeContigs,
} from "../aligner.ts";
import { KmerMarks } from "../kmer_marks.ts";
import { BORDER } from "./align_frame.ts";
import { cluster, MIN_CLUSTERED_LENGTH } from "./cluster.ts";
import { framesOf, positionsOf } from "./frames.ts";
import { ProteinSearch } from "./protein_search.ts";

/** From this identity up, a hit has many exact words, and the sieve is sure to find it. */
const MIN_SIEVED_IDENTITY = 80;
const MIN_SIEVE_SCORE = 55;
/** How many targets share one index. */
const BATCH_SIZE = 256;

/** Clusters of targets, which are found in a sample through their leaders. */
class Clusters {
  #search?: ProteinSearch;
  #sieve?: Sieve;

  constructor(readonly targets: readonly Uint8Array[], readonly clusters: readonly number[][]) {}

  /** Each cluster with the regions where its leader has a draft alignment. */
  locateByWords(sample: Sample): Family[] {
    if (this.clusters.length === 0) return [];
    this.#search ??= new ProteinSearch(this.targets, this.clusters.map(([leader]) => leader!));
    const regions = this.clusters.map((): Region[] => []);
    const found = this.#search.draft(wholeContigs(sample), sample);
    for (const { member, contig, frame, drafts } of found) {
      const reach = 3 * (this.targets[this.clusters[member]![0]!]!.length + BORDER);
      for (const { sstart, send } of drafts.map((draft) => positionsOf(draft, frame))) {
        const [from, to] = [Math.min(sstart, send) - reach, Math.max(sstart, send) + reach];
        regions[member]!.push({ contig, from, to });
      }
    }
    return this.#families(regions, sample);
  }

  /** Much faster, and blind to distant relatives. */
  locateBySieve(sample: Sample): Family[] {
    if (this.clusters.length === 0) return [];
    this.#sieve ??= proteinSieve(
      this.clusters.map(([leader]) => ({ id: "", residues: this.targets[leader!]! })),
      { minScore: MIN_SIEVE_SCORE, padding: 0 },
    );
    const regions = this.clusters.map((): Region[] => []);
    for (const { contigIndex, start, end, references } of this.#sieve.findWindows(sample.contigs)) {
      for (const at of references) {
        const reach = this.targets[this.clusters[at]![0]!]!.length + 3 * BORDER;
        regions[at]!.push({ contig: contigIndex, from: start - 1 - reach, to: end + reach });
      }
    }
    return this.#families(regions, sample);
  }

  #families(regions: Region[][], sample: Sample): Family[] {
    return this.clusters
      .map((members, at) => ({ members, regions: mergeRegions(regions[at]!, sample) }))
      .filter(({ regions }) => regions.length > 0);
  }
}

/** `tblastn`: protein targets in a DNA sample. */
export class ProteinAligner implements Aligner {
  readonly marks: KmerMarks = new KmerMarks("protein");
  #clustered?: { key: string; long: Clusters; short: Clusters };

  constructor(readonly targets: readonly Uint8Array[]) {}

  searchAll(sample: Sample): RawHit[] {
    return this.#locateClusters([], sample, sample.minIdentity)
      .flatMap(({ members, regions }) => this.search(members, regions, sample));
  }

  search(members: readonly number[], regions: readonly Region[], sample: Sample): RawHit[] {
    return Array.from({ length: Math.ceil(members.length / BATCH_SIZE) }).flatMap((_, batch) => {
      const some = members.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
      return new ProteinSearch(this.targets, some).run(regions, sample);
    });
  }

  locate(groups: readonly string[], sample: Sample, minIdentity: number): Family[] {
    const clusters = this.#locateClusters(groups, sample, minIdentity);
    const byGroup = Map.groupBy(clusters, ({ members }) => groups[members[0]!]);
    return [...byGroup.values()].map((some) => ({
      members: some.flatMap(({ members }) => members).sort((a, b) => a - b),
      regions: mergeRegions(some.flatMap(({ regions }) => regions), sample),
    }));
  }

  readingsOf(bases: Uint8Array): Uint8Array[] {
    return framesOf(bases).map(({ residues }) => residues).toArray();
  }

  #locateClusters(groups: readonly string[], sample: Sample, minIdentity: number): Family[] {
    const key = JSON.stringify(groups);
    const { targets } = this;
    if (this.#clustered?.key !== key) {
      const clusters = [...Map.groupBy(targets.keys(), (target) => groups[target]).values()]
        .flatMap((members) => cluster(targets, members, this.marks));
      const { long = [], short = [] } = Object.groupBy(
        clusters,
        ([leader]) => targets[leader!]!.length < MIN_CLUSTERED_LENGTH ? "short" : "long",
      );
      this.#clustered = {
        key,
        long: new Clusters(targets, long),
        short: new Clusters(targets, short),
      };
    }
    const { long, short } = this.#clustered;
    return [
      ...minIdentity >= MIN_SIEVED_IDENTITY
        ? long.locateBySieve(sample)
        : long.locateByWords(sample),
      ...short.locateByWords(sample),
    ];
  }
}
