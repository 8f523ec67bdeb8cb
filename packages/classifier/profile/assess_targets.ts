import type { ProfileTarget } from "@camlhmp/schema";
import { type Gene, type ProfileHit, sumOf } from "./evidence.ts";

/** How one target fared. */
export interface TargetResult {
  readonly name: string;
  /** `split` is found once two pieces are added up; `weak` has a hit, but not above the cut-off. */
  readonly state: "found" | "split" | "weak" | "absent";
  readonly score: number;
  readonly cutoff: number;
  readonly scored: boolean;
  /** Its best gene, or the two pieces of a split one. */
  readonly genes: readonly Gene[];
  /** Whether one of them lies past the end of the anchor's contig. */
  readonly beyond: boolean;
}

/** Assemblers repeat up to a few hundred bases on both sides of a break. */
const MAX_OVERLAP_RESIDUES = 100;

/** Whether a target counts toward its types. */
export function isFound({ state }: TargetResult): boolean {
  return state === "found" || state === "split";
}

function lacks(end: "start" | "stop", { gene: { place } }: ProfileHit): boolean {
  if (!place) return false;
  return (end === "start") === (place.strand === "+") ? place.openStart : place.openEnd;
}

/** Pairs of hits that could be one gene on both sides of a break between contigs. */
function splitPairs(hits: readonly ProfileHit[]): ProfileHit[][] {
  const tails = hits.filter((hit) => lacks("start", hit));
  const follows = (head: ProfileHit, tail: ProfileHit): boolean =>
    head.profileStart < tail.profileStart && head.profileEnd < tail.profileEnd &&
    head.profileEnd - tail.profileStart < MAX_OVERLAP_RESIDUES;
  return hits.filter((hit) => lacks("stop", hit))
    .flatMap((head) => tails.filter((tail) => follows(head, tail)).map((tail) => [head, tail]));
}

function assess(
  { name, cutoff, scored }: ProfileTarget,
  hits: ProfileHit[],
  neighboursOf: (hit: ProfileHit) => number,
): TargetResult {
  const scoreOf = (pieces: ProfileHit[]): number => sumOf(pieces.map(({ score }) => score));
  // A copy by the anchor comes before a better one that may belong to another locus. Unscored
  // genes often have such copies, and go with the contig that has most of the other genes.
  const belonging = (pieces: ProfileHit[]): number => {
    if (scoreOf(pieces) <= cutoff) return -1;
    if (pieces.some(({ beyond }) => !beyond)) return Number.MAX_VALUE;
    return scored ? 0 : Math.max(...pieces.map(neighboursOf));
  };
  const [best = []] = [...hits.map((hit) => [hit]), ...splitPairs(hits)]
    .sort((a, b) => belonging(b) - belonging(a) || scoreOf(b) - scoreOf(a));
  const score = scoreOf(best);
  const counted = best.length > 1 ? "split" : "found";
  const state = best.length === 0 ? "absent" : score > cutoff ? counted : "weak";
  const genes = best.map(({ gene: { id, place } }) => ({ id, place }));
  return { name, state, score, cutoff, scored, genes, beyond: best.some(({ beyond }) => beyond) };
}

/** The best evidence for each target, by name. */
export function assessTargets(
  targets: readonly ProfileTarget[],
  hits: readonly ProfileHit[],
): Map<string, TargetResult> {
  const cutoffs = new Map(targets.filter((t) => t.scored).map((t) => [t.name, t.cutoff]));
  const contigOf = ({ gene }: ProfileHit): number | undefined => gene.place?.contigIndex;
  const counted = hits.filter(({ target, score }) => score > (cutoffs.get(target) ?? Infinity));
  const byContig = Map.groupBy(counted, contigOf);
  const neighboursOf = (hit: ProfileHit): number => byContig.get(contigOf(hit))?.length ?? 0;
  const hitsOf = Map.groupBy(hits, ({ target }) => target);
  return new Map(targets.map((t) => [t.name, assess(t, hitsOf.get(t.name) ?? [], neighboursOf)]));
}
