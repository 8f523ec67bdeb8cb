/**
 * The one place that knows the YAML library.
 *
 * @module
 */
import { Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter } from "yaml";
import { parseDocument, visit, type YAMLMap } from "yaml";
import type { Path, Position, Problem } from "./problem.ts";

/** The largest schema that is read. */
export const MAX_SCHEMA_BYTES = 10e6;
const MAX_EXPANDED_VALUES = 2e6;
const START: Position = { line: 1, column: 1 };

/** A YAML file as plain data. Every scalar is text as written, so `01` and `no` stay as they are. */
export interface YamlFile {
  readonly data: unknown;
  readonly problems: readonly Problem[];
  /** Where a value is, or its key; for a missing value, where its nearest parent is. */
  locate(path: Path, part?: "key" | "value"): Position;
}

/** Whether data stays small once anchors are expanded. A cycle does not. */
function staysSmall(data: unknown): boolean {
  const pending = [data];
  for (let count = 0; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    for (const child of Object.values(value)) {
      if (++count > MAX_EXPANDED_VALUES) return false;
      pending.push(child);
    }
  }
  return true;
}

function offsetOf(document: Document, path: Path, part: "key" | "value"): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? node.range?.[0] ?? 0 : 0;
  for (const [depth, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(document);
    if (isMap(node)) {
      const named = (name: unknown) =>
        (node as YAMLMap).items.find(({ key }) => isScalar(key) && key.value === name);
      const pair = named(step) ?? (step === "types" ? named("profiles") : undefined);
      node = part === "key" && depth === path.length - 1 ? pair?.key : pair?.value ?? pair?.key;
    } else node = isSeq(node) ? node.items[Number(step)] : undefined;
    if (!isNode(node) || !node.range) break;
    offset = node.range[0];
  }
  return offset;
}

/**
 * The library looks up two debugging variables at every token. That needs `--allow-env`, is slow,
 * and would print to standard output if they were set, so it is shown an empty environment.
 */
function withoutEnvironment<T>(parse: () => T): T {
  const { process } = globalThis as { process?: { env: unknown } };
  if (!process) return parse();
  const { env } = process;
  process.env = {};
  try {
    return parse();
  } finally {
    process.env = env;
  }
}

/** Causes of syntax errors that an editor does not show. */
function invisibleCause(near: string): string {
  if (/^ *\t/m.test(near)) return " (a line here is indented with a tab; use spaces)";
  return near.includes("\u00a0") ? " (a line here has a no-break space; retype it)" : "";
}

function refuse(message: string): YamlFile {
  const problems = [{ severity: "error", message, ...START } as const];
  return { data: undefined, problems, locate: () => START };
}

/** Parses YAML text. `data` is `undefined` when the text cannot be made sense of. */
export function readYaml(text: string): YamlFile {
  if (text.length > MAX_SCHEMA_BYTES) return refuse("the schema is larger than the limit of 10 MB");
  const source = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const lineCounter = new LineCounter();
  const document = withoutEnvironment(() =>
    parseDocument(source, {
      schema: "failsafe",
      merge: true,
      prettyErrors: false,
      logLevel: "error",
      lineCounter,
    })
  );
  const at = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const locate: YamlFile["locate"] = (path, part = "value") => at(offsetOf(document, path, part));
  const lines = document.errors.length > 0 ? source.split("\n") : [];
  const problems = document.errors.map(({ message, pos }): Problem => {
    const place = at(pos[0]);
    const hint = invisibleCause(lines.slice(place.line - 1, place.line + 1).join("\n"));
    return {
      severity: "error",
      message: `invalid YAML: ${message.split(/\n|; please use/, 1)[0]}${hint}`,
      ...place,
    };
  });
  if (document.errors.some(({ code }) => code !== "DUPLICATE_KEY")) {
    return { data: undefined, problems, locate };
  }
  try {
    const data: unknown = document.toJS({ maxAliasCount: 10_000 });
    if (staysSmall(data)) return { data, problems, locate };
  } catch (error) {
    const { message } = error as Error;
    if (!message.includes("Excessive alias count")) return refuse(`invalid YAML: ${message}`);
  }
  return refuse("YAML aliases (*name) expand past the limit");
}

/** Writes a schema's data as YAML under a comment, with each list of scalars on one line. */
export function formatYaml(data: unknown, comment?: string): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  document.commentBefore = comment?.replace(/^(?=.)/gm, " ") ?? null;
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ lineWidth: 100, flowCollectionPadding: false });
}
