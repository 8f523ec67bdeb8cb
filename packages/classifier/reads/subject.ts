import type { ReadsSchema } from "@camlhmp/schema";
import type { CountedMarker } from "./read_sites.ts";
import type { WordDepths } from "./word_depths.ts";

/** A sample as the steps of the classifier see it. */
export interface Subject {
  readonly schema: ReadsSchema;
  readonly depths: WordDepths;
  readonly markers: readonly CountedMarker[];
  /** The depth that is reported for a word depth of 1. */
  readonly scale: number;
}

/** A figure as the verdict has it. */
export function round(value: number): number {
  return Math.round(value * 10) / 10;
}

export function nameOf({ types }: ReadsSchema, type: number): string {
  return types[type]!.name;
}

/** The names under which some types are reported, in the schema's order. */
export function reportedNames(schema: ReadsSchema, types: readonly number[]): string[] {
  const names = types.toSorted((a, b) => a - b).map((type) => nameOf(schema, type));
  const groupOf = (name: string) => schema.groups.find((group) => group.types.includes(name));
  return [...new Set(names.map((name) => groupOf(name)?.name ?? name))];
}
