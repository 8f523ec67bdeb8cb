/** The keys and list indexes that lead to a value, such as `["types", 2, "name"]`. */
export type Path = readonly (string | number)[];

/** A place in a text. Both numbers count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Something wrong with a schema, at a place in its data. */
export interface Finding {
  /** A schema with an error is not fit to type with. */
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly path: Path;
}

/** Something wrong with a schema, at a place in its text. */
export interface Problem extends Omit<Finding, "path">, Position {}

/** One line for a problem, as compilers write it: `file:line:column: cause`. */
export function formatProblem(source: string, problem: Problem): string {
  const { line, column, severity, message } = problem;
  return `${source}:${line}:${column}: ${severity === "warning" ? "warning: " : ""}${message}`;
}

/** A schema cannot be used. The message has a line for each problem. */
export class SchemaError extends Error {
  override readonly name: string = "SchemaError";

  /** `source` names the file. */
  constructor(readonly source: string, readonly problems: readonly Problem[]) {
    super(problems.map((problem) => formatProblem(source, problem)).join("\n"));
  }
}

/** A user's text in quotation marks, on one line and of a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}
