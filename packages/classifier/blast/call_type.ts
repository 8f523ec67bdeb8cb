import type { TypeRule } from "@camlhmp/schema";
import type { Verdict } from "../verdict.ts";
import { bestBy, type Thresholds } from "./alignment.ts";
import { type TargetEvidence, UNRELATED_IDENTITY_GAP } from "./target_evidence.ts";

/** How one type fared. */
export interface TypeResult extends TypeRule {
  /** The strict answer, in which a split target counts as not there. */
  readonly passes: boolean;
  /** For ranking near misses: 1 when all its targets are there, less 1 for each exclude found. */
  readonly closeness: number;
}

/** The part of a verdict that follows from the states of the targets. */
export interface TypeCall extends Omit<Verdict, "mode"> {
  /** Every type of the schema, in its order. */
  readonly types: readonly TypeResult[];
}

function isThere({ state }: TargetEvidence): boolean {
  return state === "present" || state === "split";
}

/** How much of a target was seen, from 0 to 1. A near miss always counts less than a find. */
function credit(target: TargetEvidence, { minIdentity, minCoverage }: Thresholds): number {
  if (isThere(target)) return 1;
  if (target.state === "absent") return 0;
  const gap = Math.max(0, minIdentity - target.identity) / UNRELATED_IDENTITY_GAP;
  return 0.9 * Math.min(1, target.coverage / minCoverage) * Math.max(0.05, 1 - gap);
}

/** Applies the types to the targets' states. `shortfall` says why a target is not present. */
export function callType<Evidence extends TargetEvidence>(
  rules: readonly TypeRule[],
  evidence: readonly Evidence[],
  thresholds: Thresholds,
  shortfall: (target: Evidence) => string,
): TypeCall {
  const byName = new Map(evidence.map((target) => [target.name, target]));
  const of = (names: readonly string[]): Evidence[] => names.map((name) => byName.get(name)!);
  const isPresent = ({ state }: Evidence): boolean => state === "present";
  const passesIf = ({ targets, excludes }: TypeRule, counts: typeof isPresent): boolean =>
    of(targets).every(counts) && !of(excludes).some(counts);
  const obstacles = ({ name, targets, excludes }: TypeRule): string[] => [
    ...of(targets).filter((target) => !isPresent(target)).map(shortfall),
    ...of(excludes).filter(isThere).map((target) =>
      `${isPresent(target) ? `${target.name} found` : shortfall(target)}, excludes ${name}`
    ),
  ];

  const types = rules.map((rule): TypeResult => {
    const seen = of(rule.targets).reduce((sum, target) => sum + credit(target, thresholds), 0);
    const against = of(rule.excludes).filter(isThere).length;
    const closeness = (seen - against) / Math.max(1, rule.targets.length);
    return { ...rule, passes: passesIf(rule, isPresent), closeness: Number(closeness.toFixed(4)) };
  });
  const passing = types.filter((type) => passesIf(type, isThere));
  const failedBySplit = types.filter((type) => type.passes && !passing.includes(type));

  if (passing.length > 0) {
    const names = passing.map(({ name }) => name);
    const doubts = [...new Set([...passing, ...failedBySplit].flatMap(obstacles))];
    const status = names.length > 1 ? "ambiguous" : doubts.length > 0 ? "probable" : "typed";
    const several = names.length > 1 ? [`several types pass: ${names.join(", ")}`] : [];
    return { type: names.join("/"), status, closest: "", problems: [...several, ...doubts], types };
  }

  const hasTrace = (names: readonly string[]): boolean =>
    of(names).some((t) => t.state !== "absent");
  const nearest = bestBy(types.filter(({ targets }) => hasTrace(targets)), (t) => t.closeness) ??
    types.find(({ excludes }) => of(excludes).some(isThere));
  const problems = nearest
    ? obstacles(nearest)
    : [rules.length > 0 ? "no target of any type found" : "the schema has no types"];
  return { type: "-", status: "untyped", closest: nearest?.name ?? "", problems, types };
}
