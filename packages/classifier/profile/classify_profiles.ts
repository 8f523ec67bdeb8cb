import type { ProfileSchema } from "@camlhmp/schema";
import type { Verdict } from "../verdict.ts";
import { assessTargets, isFound, type TargetResult } from "./assess_targets.ts";
import { isCut, type ProfileEvidence } from "./evidence.ts";
import { type ClusterPiece, mapCluster } from "./map_cluster.ts";
import {
  fragmentation,
  higherScorer,
  type MembersOf,
  otherAnchors,
  type Problem,
  secondType,
  shortfall,
  weakness,
} from "./problems.ts";
import { byRank, scoreSets, type SetResult } from "./score_sets.ts";

/** The verdict of the profile mode. */
export interface ProfileVerdict extends Verdict {
  readonly mode: "profile";
  /** Absent when the whole genome was searched. A `weak` anchor is vouched for by other genes. */
  readonly anchor?: Pick<TargetResult, "name" | "state">;
  /** Whether the assembly breaks the cluster. */
  readonly fragmented: boolean;
  /** Every type that has a gene, best first. The first is the call, unless it is `untyped`. */
  readonly types: readonly SetResult[];
  readonly conserved: readonly SetResult[];
  /** The targets of the called or closest type, those of the conserved sets, and the anchor. */
  readonly targets: readonly TargetResult[];
  /** Where they lie. */
  readonly cluster: readonly ClusterPiece[];
}

type Call = Omit<Verdict, "mode">;

/** In a search of the whole genome, genes further apart than this are separate pieces. */
const MAX_GAP_BASES = 30_000;

function untyped(problems: readonly string[], closest = ""): Call {
  return { type: "-", status: "untyped", closest, problems };
}

/** With no gene above its cut-off: the type whose weak hits come nearest, if any. */
function nearestType(types: readonly SetResult[], membersOf: MembersOf): SetResult | undefined {
  const nearness = (type: SetResult): number => {
    const scored = membersOf(type).filter((target) => target.scored);
    return scored.reduce((sum, t) => sum + (t.score && t.score / t.cutoff), 0) / scored.length;
  };
  return types.filter((type) => nearness(type) > 0).sort((a, b) => nearness(b) - nearness(a))[0];
}

const doubt = (text: string): Problem => ({ text, doubt: true });

/** The call among types that have a score, best first. */
function callBest(
  ranked: SetResult[],
  membersOf: MembersOf,
  { isFragmented, setting }: { isFragmented: boolean; setting: Problem[] },
): Call {
  const best = ranked[0]!;
  const tied = ranked.filter((type) => byRank(type, best) === 0);
  const others = ranked.slice(tied.length);
  const names = tied.map(({ name }) => name);
  const problems = [
    ...(tied.length > 1 ? [doubt(`${names.join(", ")} score the same`)] : []),
    ...[...new Set(tied.flatMap(membersOf).flatMap(shortfall))].map(doubt),
    ...secondType(best, others, membersOf),
    ...higherScorer(best, others, membersOf, isFragmented),
    ...setting,
  ];
  const isSure = !problems.some(({ doubt }) => doubt);
  const status = tied.length > 1 ? "ambiguous" : isSure ? "typed" : "probable";
  return { type: names.join("/"), status, closest: "", problems: problems.map(({ text }) => text) };
}

function callNothing(
  nearest: SetResult | undefined,
  own: TargetResult[],
  setting: Problem[],
): Call {
  const nearMisses = own.filter(({ state }) => state === "weak").flatMap(shortfall);
  const problems = ["no gene of any type found", ...nearMisses, ...setting.map(({ text }) => text)];
  return untyped(problems, nearest?.name);
}

/** A conserved set that is partly there says nothing of the type, but may say that it is not made. */
function gapsIn(set: SetResult, membersOf: MembersOf): Problem {
  const missing = membersOf(set).filter((target) => !isFound(target)).map(({ name }) => name);
  return { text: `the conserved set ${set.name} lacks ${missing.join(", ")}`, doubt: false };
}

/** What is odd about the anchor: that it is weak, or has a copy elsewhere. */
function anchorProblems(anchor: TargetResult, evidence: ProfileEvidence): Problem[] {
  const weak = { text: `the anchor ${anchor.name} ${weakness(anchor)}`, doubt: false };
  return [
    ...otherAnchors(evidence, anchor.cutoff).map(doubt),
    ...anchor.state === "weak" ? [weak] : [],
  ];
}

function withoutAnchor(schema: ProfileSchema, anchor: TargetResult): ProfileVerdict {
  const results = assessTargets(schema.targets, []);
  return {
    mode: "profile",
    ...untyped([
      `No ${anchor.name} identified`,
      ...(anchor.score > 0 ? [`its best hit ${weakness(anchor)}`] : []),
    ]),
    anchor: { name: anchor.name, state: "absent" },
    fragmented: false,
    types: [],
    conserved: scoreSets(schema.conserved, results),
    targets: [anchor],
    cluster: [],
  };
}

/**
 * Calls a type: a complete one before an incomplete one, then the higher summed score. The call is
 * `probable` when a gene is missing or the assembly leaves a doubt, and `ambiguous` at a tie.
 */
export function classifyProfiles(schema: ProfileSchema, evidence: ProfileEvidence): ProfileVerdict {
  const results = assessTargets(schema.targets, evidence.hits);
  const anchor = evidence.anchors && schema.anchor && results.get(schema.anchor.target);
  if (anchor && ![...results.values()].some((t) => isFound(t) && (t.scored || t === anchor))) {
    return withoutAnchor(schema, anchor);
  }
  const membersOf: MembersOf = ({ targets }) => targets.map((name) => results.get(name)!);
  const conserved = scoreSets(schema.conserved, results);
  const types = scoreSets(schema.types, results).sort(byRank);
  const ranked = types.filter(({ score }) => score > 0);
  const shown = ranked[0] ?? nearestType(types, membersOf);
  const own = shown ? membersOf(shown) : [];
  const targets = [
    ...new Set([...own, ...conserved.flatMap(membersOf), ...anchor ? [anchor] : []]),
  ];

  // Away from an anchor, an unscored gene may as well be a copy from another locus.
  const members = targets.filter((t) => t === anchor || (isFound(t) && (anchor || t.scored)));
  const cluster = mapCluster(
    members,
    evidence.genes,
    anchor ? schema.anchor!.flank : MAX_GAP_BASES,
  );
  const isWhole = Boolean(ranked[0]?.complete) && conserved.every((s) => s.complete || !s.found);
  const broken = fragmentation(cluster, evidence, { members, isWhole });
  // A break leaves the call in doubt only if the type's own genes are cut or cut off.
  const touchesType = own.some(({ beyond, genes }) => beyond || genes.some(isCut));
  const setting = [
    ...(broken ? [{ text: broken, doubt: touchesType }] : []),
    ...(anchor ? anchorProblems(anchor, evidence) : []),
    ...conserved.filter((set) => set.found > 0 && !set.complete).map((set) =>
      gapsIn(set, membersOf)
    ),
  ];
  const isFragmented = broken !== undefined;
  const call = ranked.length > 0
    ? callBest(ranked, membersOf, { isFragmented, setting })
    : callNothing(shown, own, setting);
  return {
    mode: "profile",
    ...call,
    anchor: anchor && { name: anchor.name, state: anchor.state },
    fragmented: isFragmented,
    types: types.filter(({ found }) => found > 0),
    conserved,
    targets,
    cluster,
  };
}
