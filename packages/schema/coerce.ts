import type * as v from "valibot";
import { nearestName } from "./nearest_name.ts";
import { type Finding, type Path, quote } from "./problem.ts";

/** The parts of a valibot schema that say what it holds. */
interface Shape {
  readonly type: string;
  readonly wrapped?: Shape;
  readonly item?: Shape;
  readonly value?: Shape;
  readonly entries?: Readonly<Record<string, Shape>>;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An empty value. `null` and `~` count too, except where they could be a name. */
function isBlank(value: unknown, shape: Shape): boolean {
  return value === null || value === "" ||
    (shape.type !== "string" && (value === "~" || value === "null"));
}

/** A misspelt key would change calls in silence, so it is an error. Other keys are notes. */
function unknownKey(key: string, unused: readonly string[], path: Path): Finding {
  const meant = nearestName(key, unused);
  const severity = meant && path[0] !== "metadata" ? "error" : "warning";
  const hint = meant ? `; did you mean ${quote(meant)}?` : "; it is ignored";
  return { severity, message: `unknown key ${quote(key)}${hint}`, path: [...path, key] };
}

function walk(value: unknown, shape: Shape, path: Path, unknownKeys: Finding[]): unknown {
  const { type, wrapped, item, entries } = shape;
  if (wrapped) return isBlank(value, wrapped) ? undefined : walk(value, wrapped, path, unknownKeys);
  if (item) {
    const items = Array.isArray(value) ? value : isBlank(value, shape) ? [] : [value];
    return items.map((child, index) => walk(child, item, [...path, index], unknownKeys));
  }
  if (isMapping(value) && (entries || shape.value)) {
    const unused = Object.keys(entries ?? {}).filter((key) => !Object.hasOwn(value, key));
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, child]) => {
        const inner = entries && Object.hasOwn(entries, key) ? entries[key] : shape.value;
        if (inner) return [[key, walk(child, inner, [...path, key], unknownKeys)]];
        unknownKeys.push(unknownKey(key, unused, path));
        return [];
      }),
    );
  }
  if (typeof value !== "string") return value;
  if (type === "number" && NUMBER.test(value)) return Number(value);
  if (type === "boolean" && /^(true|false)$/i.test(value)) return /^true$/i.test(value);
  return value;
}

/**
 * Fits YAML's all-text data to a shape: numbers and booleans where it wants them, and a list round
 * a single item. Keys that the shape lacks are taken out and reported.
 */
export function coerce(
  data: unknown,
  shape: v.GenericSchema,
): { data: unknown; unknownKeys: Finding[] } {
  const unknownKeys: Finding[] = [];
  return { data: walk(data, shape, [], unknownKeys), unknownKeys };
}
