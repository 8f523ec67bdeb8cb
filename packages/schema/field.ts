import { didYouMean } from "./nearest_name.ts";
import { type Finding, type Path, quote } from "./problem.ts";

/**
 * A place in a schema's data that may be missing or of the wrong shape. Checks across fields read
 * through it, so that they can run beside shape errors and every error is reported at once.
 */
export class Field {
  constructor(readonly value: unknown, readonly path: Path, readonly findings: Finding[]) {}

  get(key: string | number): Field {
    const { value } = this;
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    const child = has ? (value as Record<string | number, unknown>)[key] : undefined;
    return new Field(child, [...this.path, key], this.findings);
  }

  /** The items of a list; none when it is anything else. */
  get items(): Field[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : [];
  }

  /** The text of a scalar; empty when it is anything else. */
  get text(): string {
    return typeof this.value === "string" ? this.value : "";
  }

  error(message: string): void {
    this.findings.push({ severity: "error", message, path: this.path });
  }

  warn(message: string): void {
    this.findings.push({ severity: "warning", message, path: this.path });
  }
}

/** Gives the names that the fields define, and reports each one that is defined again. */
export function defineNames(fields: readonly Field[], kind: string): Set<string> {
  const names = new Set<string>();
  for (const field of fields.filter(({ text }) => text)) {
    if (names.has(field.text)) field.error(`the ${kind} ${quote(field.text)} is defined twice`);
    names.add(field.text);
  }
  return names;
}

/** Suggesting costs a pass over all names, so a schema with thousands of errors gets only some. */
const MAX_SUGGESTIONS = 200;

/** Reports each field whose name is not known, and suggests the nearest. */
export function requireKnown(
  fields: readonly Field[],
  known: ReadonlySet<string>,
  kind: string,
): void {
  for (const field of fields.filter(({ text }) => text && !known.has(text))) {
    const hint = field.findings.length < MAX_SUGGESTIONS ? didYouMean(field.text, known) : "";
    field.error(`unknown ${kind} ${quote(field.text)}${hint}`);
  }
}
