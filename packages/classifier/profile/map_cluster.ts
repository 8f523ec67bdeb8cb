import type { TargetResult } from "./assess_targets.ts";
import { type Gene, isSameGene, type Place } from "./evidence.ts";

/** A gene in a piece of the cluster. */
export interface ClusterGene extends Omit<Place, "contig" | "contigIndex" | "contigLength"> {
  /** The target that it is, if it is one of the best type's or a conserved one. */
  readonly target?: string;
}

/** A stretch of one contig, from the first to the last of the cluster's genes there. */
export interface ClusterPiece extends Omit<Place, "strand" | "openStart" | "openEnd"> {
  /** Whether it comes so near an end of its contig that the cluster may go on beyond. */
  readonly reachesContigEnd: boolean;
  readonly genes: readonly ClusterGene[];
}

/** Room for an insertion sequence and a gene or two that have no profile. */
const NEAR_END_BASES = 5000;

const byPosition = (a: Place, b: Place): number =>
  a.contigIndex - b.contigIndex || a.start - b.start;

function placesOf(genes: readonly Gene[]): Place[] {
  return genes.flatMap(({ place }) => place ?? []).sort(byPosition);
}

function groupNeighbours(places: readonly Place[], maxGap: number): Place[][] {
  const groups: Place[][] = [];
  for (const place of places) {
    const last = groups.at(-1)?.at(-1);
    const isNear = last?.contigIndex === place.contigIndex && place.start - last.end <= maxGap;
    if (isNear) groups.at(-1)!.push(place);
    else groups.push([place]);
  }
  return groups;
}

/** Lays out the genes of `members`, with those of the `searched` genes that lie between them. */
export function mapCluster(
  members: readonly TargetResult[],
  searched: readonly Gene[],
  maxGap: number,
): ClusterPiece[] {
  const bestFirst = members.toSorted((a, b) => b.score - a.score);
  const toGene = (place: Place): ClusterGene => {
    const { start, end, strand, openStart, openEnd } = place;
    const match = bestFirst.find(({ genes }) =>
      genes.some((g) => g.place && isSameGene(g, { place }))
    );
    return { start, end, strand, openStart, openEnd, target: match?.name };
  };
  const all = placesOf(searched);
  return groupNeighbours(placesOf(members.flatMap(({ genes }) => genes)), maxGap).map((places) => {
    const { contig, contigIndex, contigLength, start } = places[0]!;
    const end = Math.max(...places.map((place) => place.end));
    const inside = all.filter((p) =>
      p.contigIndex === contigIndex && p.start >= start && p.end <= end
    );
    const reachesContigEnd = Math.min(start, contigLength - end) <= NEAR_END_BASES;
    const genes = inside.map(toGene);
    return { contig, contigIndex, contigLength, start, end, reachesContigEnd, genes };
  });
}
