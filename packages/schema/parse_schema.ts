import * as v from "valibot";
import { coerce } from "./coerce.ts";
import { describeIssue } from "./describe_issue.ts";
import { Field } from "./field.ts";
import { formatOf, type Schema } from "./formats.ts";
import { type Finding, type Path, type Position, type Problem, SchemaError } from "./problem.ts";
import { readYaml } from "./yaml.ts";

/** All that can be said about a schema's text. */
export interface Inspection {
  /** Absent when there is an error. */
  readonly schema?: Schema;
  /** Errors and warnings, in the order of the text. */
  readonly problems: readonly Problem[];
  /** Where a value stands in the text, for further checks to point at. */
  locate(path: Path): Position;
}

/** Validates a schema and gives every problem at once. It never throws. */
export function inspectSchema(text: string): Inspection {
  const { data: raw, problems: syntax, locate } = readYaml(text);
  if (raw === undefined) return { problems: syntax, locate };
  if (raw === null || raw === "") {
    const empty = { severity: "error", message: "the schema is empty", ...locate([]) } as const;
    return { problems: [empty], locate };
  }

  const format = formatOf(new Field(raw, [], []));
  const { data, unknownKeys } = coerce(raw, format.shape);
  const { output, issues = [] } = v.safeParse(format.shape, data);
  const findings = issues.map(describeIssue);
  format.crossCheck(new Field(data, [], findings));

  const place = (part: "key" | "value") => ({ path, ...finding }: Finding): Problem => (
    { ...finding, ...locate(path, part) }
  );
  const problems = [...syntax, ...unknownKeys.map(place("key")), ...findings.map(place("value"))]
    .sort((a, b) => a.line - b.line || a.column - b.column);
  if (problems.some(({ severity }) => severity === "error")) return { problems, locate };
  return { schema: format.resolve(output), problems, locate };
}

/** Validates a schema and resolves its aliases. Throws a {@link SchemaError} with every error. */
export function parseSchema(text: string, source: string = "schema"): Schema {
  const { schema, problems } = inspectSchema(text);
  if (schema) return schema;
  throw new SchemaError(source, problems.filter(({ severity }) => severity === "error"));
}
