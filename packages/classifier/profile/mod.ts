/**
 * The profile mode: from the hits of profile HMMs to a type. It does no I/O.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyProfiles } from "@camlhmp/classifier/profile";
 * import { parseSchema } from "@camlhmp/schema";
 *
 * const schema = parseSchema(`
 * metadata: {id: demo}
 * engine: {mode: profile}
 * targets: [{name: a, cutoff: 100}, {name: b, cutoff: 100}]
 * types: [{name: AB, targets: [a, b]}]`);
 * assert(schema.kind === "profile");
 *
 * const hit = { target: "a", gene: { id: "p1" }, score: 250, profileStart: 1, profileEnd: 120 };
 * const { type, status, problems } = classifyProfiles(schema, { hits: [hit], genes: [hit.gene] });
 * assert.deepEqual([type, status, problems], ["AB", "probable", ["b missing"]]);
 * ```
 *
 * @module
 */
export type { TargetResult } from "./assess_targets.ts";
export { classifyProfiles, type ProfileVerdict } from "./classify_profiles.ts";
export type { Gene, Place, ProfileEvidence, ProfileHit } from "./evidence.ts";
export type { ClusterGene, ClusterPiece } from "./map_cluster.ts";
export type { SetResult } from "./score_sets.ts";
