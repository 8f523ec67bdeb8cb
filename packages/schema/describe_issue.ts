import type * as v from "valibot";
import { didYouMean } from "./nearest_name.ts";
import { type Finding, type Path, quote } from "./problem.ts";

const WANTED: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  object: "a mapping (key: value)",
  record: "a mapping (key: value)",
};

function found(value: unknown): string {
  if (value === null || value === "") return "nothing";
  if (typeof value !== "object") return quote(String(value));
  return Array.isArray(value) ? "a list" : "a mapping";
}

function spell(path: Path): string {
  const steps = path.map((step) => typeof step === "number" ? `[${step}]` : `.${step}`);
  return steps.join("").slice(1) || "the schema";
}

/** Puts one of the validator's issues in a curator's words. */
export function describeIssue(issue: v.BaseIssue<unknown>): Finding {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const error = (text: string): Finding => (
    { severity: "error", message: `${spell(path)} ${text}`, path }
  );
  if (issue.input === undefined) return error("is missing");
  if (issue.kind !== "schema") return error(`${issue.message}, found ${found(issue.input)}`);
  if (WANTED[issue.type]) {
    return error(`must be ${WANTED[issue.type]}, found ${found(issue.input)}`);
  }
  const options = [...(issue.expected ?? "").matchAll(/"(.*?)"/g)].map(([, option]) => option!);
  const hint = didYouMean(String(issue.input), options);
  const wanted = options.length > 1 ? `one of ${options.join(", ")}` : options[0];
  return error(`must be ${wanted}, found ${found(issue.input)}${hint}`);
}
