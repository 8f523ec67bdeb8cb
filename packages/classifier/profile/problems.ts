import { isFound, type TargetResult } from "./assess_targets.ts";
import { type Gene, isCut, isSameGene, type ProfileEvidence, whereIs } from "./evidence.ts";
import type { ClusterPiece } from "./map_cluster.ts";
import type { SetResult } from "./score_sets.ts";

/** The targets of a set. */
export type MembersOf = (set: SetResult) => TargetResult[];

const CONTIGS_NAMED = 4;

/** The figures of a hit that is not above its cut-off. */
export function weakness({ score, cutoff, genes }: TargetResult): string {
  const cause = genes.some(isCut) ? ", cut by a contig's end" : "";
  return `scored ${score}, needs over ${cutoff}${cause}`;
}

/** Why a target is not simply there: one phrase, or none. */
export function shortfall(target: TargetResult): string[] {
  const { name, state } = target;
  if (state === "absent") return [`${name} missing`];
  if (state === "split") return [`${name} split over 2 contig ends`];
  if (state === "found") return [];
  return [`${name} missing (${weakness(target)})`];
}

/** A remark on a call. One that is a `doubt` keeps the call from being sure. */
export interface Problem {
  readonly text: string;
  readonly doubt: boolean;
}

/** A second complete type that shares no gene with the best, as in a mixed culture. */
export function secondType(best: SetResult, others: SetResult[], membersOf: MembersOf): Problem[] {
  const ownGenes = (type: SetResult): Gene[] =>
    membersOf(type).filter((target) => target.scored && isFound(target)).flatMap((t) => t.genes);
  const taken = ownGenes(best);
  const isElsewhere = (gene: Gene): boolean => !taken.some((other) => isSameGene(gene, other));
  const second = others.find((type) => type.complete && ownGenes(type).every(isElsewhere));
  return second ? [{ text: `${second.name} is complete too, on other genes`, doubt: true }] : [];
}

/**
 * An incomplete type that outscores the best. Related types share enough for this to be harmless,
 * unless one lost gene, or a break in the assembly, could be all that holds it back.
 */
export function higherScorer(
  best: SetResult,
  others: SetResult[],
  membersOf: MembersOf,
  isFragmented: boolean,
): Problem[] {
  const higher = others.filter(({ score }) => score > best.score);
  const lacks = ({ targets, found }: SetResult): number => targets.length - found;
  const rival = higher.find((type) => lacks(type) === 1) ?? higher[0];
  if (!rival) return [];
  const lacking = membersOf(rival).filter((target) => !isFound(target)).map(({ name }) => name);
  const text = `${rival.name} scores higher (${rival.score} against ${best.score}), ` +
    `but lacks ${lacking.join(", ")}`;
  return [{ text, doubt: isFragmented || lacking.length === 1 }];
}

/** Copies of the anchor outside what was searched, each of which may have a cluster of its own. */
export function otherAnchors({ anchors = [], genes }: ProfileEvidence, cutoff: number): string[] {
  return anchors.filter(({ score }) => score > cutoff)
    .filter((anchor) => !genes.some((gene) => isSameGene(gene, anchor.gene)))
    .map(({ target, gene }) => `another ${target} lies outside the flank, at ${whereIs(gene)}`);
}

/**
 * How the assembly breaks the cluster, if it does. `isWhole` says that no gene is missing, so that
 * a contig's end nearby is of no account.
 */
export function fragmentation(
  pieces: readonly ClusterPiece[],
  { contigs = 1 }: ProfileEvidence,
  { members, isWhole }: { members: readonly TargetResult[]; isWhole: boolean },
): string | undefined {
  const names = [...new Map(pieces.map((piece) => [piece.contigIndex, piece.contig])).values()];
  if (names.length > 1) {
    const more = names.length > CONTIGS_NAMED ? ", ..." : "";
    const listed = names.slice(0, CONTIGS_NAMED).join(", ") + more;
    return `cluster fragmented over ${names.length} contigs (${listed})`;
  }
  if (members.some(({ beyond }) => beyond)) {
    return `cluster fragmented over the two ends of ${names[0]}`;
  }
  // A cluster that was cut out and given alone ends with its contig, and is not broken.
  const runsOff = members.some(({ genes }) => genes.some(isCut)) ||
    (!isWhole && pieces.some(({ reachesContigEnd }) => reachesContigEnd));
  return contigs > 1 && runsOff
    ? `cluster fragmented: it runs to the end of ${names[0]}`
    : undefined;
}
