/** Every status, from the surest call to none. */
export const STATUSES = ["typed", "probable", "ambiguous", "mixed", "untyped", "failed"] as const;

/**
 * - `typed`: exactly one type passes.
 * - `probable`: one passes once split targets are counted, or it is the best match but incomplete.
 * - `ambiguous`: several pass.
 * - `mixed`: reads show several types.
 * - `untyped`: none passes.
 * - `failed`: the sample could not be read or searched.
 */
export type Status = typeof STATUSES[number];

/** What every mode concludes. Each adds its own evidence to this, as plain JSON data. */
export interface Verdict {
  readonly mode: string;
  /** A name; names joined by `/` when ambiguous or by `+` when mixed; or `-`. */
  readonly type: string;
  readonly status: Status;
  /** The nearest type of an untyped sample that has any evidence, and otherwise empty. */
  readonly closest: string;
  /** What stood in the way of a sure call, in short phrases with figures. */
  readonly problems: readonly string[];
}
