import type { Span } from "./record.ts";

/** One stretch of a feature. An open end lies beyond what was sequenced. */
export interface LocationPart extends Span {
  readonly openStart: boolean;
  readonly openEnd: boolean;
}

/**
 * Reads a GenBank location into its parts, in reading order. It is `undefined` when the location
 * is malformed or refers to another record.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseLocation } from "@camlhmp/seq";
 *
 * const parts = parseLocation("complement(join(<1..9,20..31))");
 * assert.deepEqual(parts?.map(({ start, strand }) => [start, strand]), [[20, "-"], [1, "-"]]);
 * ```
 */
export function parseLocation(location: string): LocationPart[] | undefined {
  const text = location.replace(/\s/g, "");
  const complemented = /^complement\((.*)\)$/.exec(text)?.[1];
  const outer = complemented ?? text;
  const parts: LocationPart[] = [];
  for (const item of (/^(?:join|order)\((.*)\)$/.exec(outer)?.[1] ?? outer).split(",")) {
    const inner = /^complement\((.*)\)$/.exec(item)?.[1];
    const match = /^(<?)(\d+)(?:(?:\.\.|\^)(>?)(\d+))?$/.exec(inner ?? item);
    if (!match) return undefined;
    const [start, end] = [Number(match[2]), Number(match[4] ?? match[2])];
    if (start < 1 || end < start) return undefined;
    const strand = (inner === undefined) === (complemented === undefined) ? "+" : "-";
    parts.push({ start, end, strand, openStart: match[1] === "<", openEnd: match[3] === ">" });
  }
  return complemented === undefined ? parts : parts.reverse();
}
