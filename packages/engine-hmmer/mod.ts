/**
 * Searches proteins with profile HMMs. It needs HMMER 3 on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { isInstalled } from "@camlhmp/engine/process";
 * import { compileProfile, HMMSEARCH, searchProfiles } from "@camlhmp/engine-hmmer";
 *
 * const path = "examples/ccr/profiles/mecA.hmm";
 * if (isInstalled(HMMSEARCH)) {
 *   const profile = await compileProfile(await Deno.readTextFile(path), path);
 *   const [hit] = await searchProfiles([profile], [profile.consensus.subarray(100, 300)]);
 *   assert.deepEqual([hit?.profileStart, hit?.profileEnd], [101, 300]);
 * }
 * ```
 *
 * @module
 */
export { type CompiledProfile, compileProfile } from "./compile_profile.ts";
export { hmmerVersion, HMMSEARCH } from "./hmmer_tools.ts";
export type { HmmerHit } from "./parse_domain_table.ts";
export { type ProfileSearchOptions, searchProfiles } from "./search_profiles.ts";
