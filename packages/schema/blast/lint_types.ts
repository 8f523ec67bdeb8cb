import { type Finding, quote } from "../problem.ts";
import type { BlastSchema, TypeRule } from "./blast_schema.ts";

interface Rule {
  readonly name: string;
  readonly index: number;
  readonly targets: ReadonlySet<string>;
  readonly excludes: ReadonlySet<string>;
}

function toRule({ name, targets, excludes }: TypeRule, index: number): Rule {
  return { name: quote(name), index, targets: new Set(targets), excludes: new Set(excludes) };
}

/** Whether every sample that passes `narrow` passes `broad` too. */
function implies(narrow: Rule, broad: Rule): boolean {
  return broad.targets.isSubsetOf(narrow.targets) && broad.excludes.isSubsetOf(narrow.excludes);
}

function compare(rule: Rule, other: Rule): Finding[] {
  const path = ["types", rule.index, "name"];
  if (rule === other || !implies(other, rule)) return [];
  if (implies(rule, other)) {
    const message = `nothing tells the types ${other.name} and ${rule.name} apart`;
    return rule.index > other.index ? [{ severity: "error", message, path }] : [];
  }
  const [extra] = other.targets.difference(rule.targets);
  const advice = extra === undefined ? "" : `; ${rule.name} could exclude ${quote(extra)}`;
  const message = `the type ${rule.name} always passes when ${other.name} does${advice}`;
  return [{ severity: "warning", message, path }];
}

/** Faults in the logic of a valid schema's types and aliases. */
export function lintTypes({ aliases, types }: BlastSchema): Finding[] {
  const findings: Finding[] = [];
  for (const [index, { name, used }] of aliases.entries()) {
    const message = `no type uses the alias ${quote(name)}`;
    if (!used) findings.push({ severity: "warning", message, path: ["aliases", index, "name"] });
  }
  const possible = types.map(toRule).filter(({ name, index, targets, excludes }) => {
    const [clash] = targets.intersection(excludes);
    if (clash === undefined) return true;
    const message = `the type ${name} can never pass: it needs and excludes ${quote(clash)}`;
    findings.push({ severity: "error", message, path: ["types", index, "name"] });
    return false;
  });
  return [...findings, ...possible.flatMap((rule) => possible.flatMap((o) => compare(rule, o)))];
}
