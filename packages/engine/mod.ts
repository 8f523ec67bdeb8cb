/**
 * What search engines share: the {@link Engine} interface, the {@link Hit} type, and the rules
 * that every engine applies alike. This module does no I/O. Child processes are in
 * `@camlhmp/engine/process`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { alphabetsOf } from "@camlhmp/engine";
 *
 * assert.deepEqual(alphabetsOf("tblastn"), { targets: "protein", sample: "dna" });
 * ```
 *
 * @module
 */
export {
  alphabetsOf,
  type Engine,
  SEARCH_TOOLS,
  type Searcher,
  type SearchOptions,
  type SearchTool,
} from "./engine.ts";
export { type Hit, passesFilters, subjectSpan } from "./hit.ts";
export { findShortTargets, keepsShortHit, SHORT_TARGET_SEARCH } from "./short_targets.ts";
