import * as v from "valibot";
import type { Field } from "./field.ts";

/**
 * One kind of schema file.
 *
 * A shape is built from `v.object`, `v.record`, `v.array`, `v.optional`, `v.picklist`, `v.literal`,
 * `v.string`, `v.number` and `v.boolean`, with checks and a `v.description` in a `v.pipe`. It needs
 * no transforms: `coerce` turns text into numbers, and a single name into a list, beforehand.
 */
export interface SchemaFormat<Resolved> {
  readonly shape: v.GenericSchema;
  /** Checks across fields. It runs whether or not the shape is right. */
  crossCheck(root: Field): void;
  /** Turns the shape's output into the typed schema. It runs only when there is no error. */
  resolve(valid: unknown): Resolved;
}

/** What every schema says about itself. A field that is left out is empty. */
export interface Metadata {
  /** Names the schema in results. */
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly version: string;
  readonly curators: readonly string[];
}

/** Text that is not empty. */
export const NAME: v.GenericSchema<string> = v.pipe(v.string(), v.nonEmpty("must not be empty"));

/** A number from 0 to 100. */
export const PERCENT: v.GenericSchema<number> = v.pipe(
  v.number(),
  v.minValue(0, "must be from 0 to 100"),
  v.maxValue(100, "must be from 0 to 100"),
);

/** A shape with the words that an editor shows for it. */
export function described<T>(
  shape: v.GenericSchema<unknown, T>,
  description: string,
): v.GenericSchema<unknown, T> {
  return v.pipe(shape, v.description(description));
}

/** The shape of {@link Metadata}. */
export const METADATA: v.GenericSchema<unknown, Metadata> = v.object({
  id: described(NAME, "Names the schema in results."),
  name: v.optional(described(v.string(), "A title for people."), ""),
  description: v.optional(v.string(), ""),
  version: v.optional(described(v.string(), "Change it whenever calls may change."), ""),
  curators: v.optional(v.array(v.string()), []),
});
