/**
 * BWA-MEM as a stream: reads go in, and each one's best place comes out. It needs `bwa` on the PATH.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { alignReads, BWA, indexSequences } from "@camlhmp/engine-bwa";
 * import { isInstalled, withScratchFolder } from "@camlhmp/engine/process";
 *
 * const gene = new TextEncoder().encode("ATGAAAAAGATAAAAATTGTTCCACTTATTTTAATAGTTGTAGTTGTCGGG");
 * const read = { bases: gene.subarray(10), qualities: new Uint8Array(41).fill(73) };
 * if (isInstalled(BWA)) {
 *   await withScratchFolder(async (folder) => {
 *     await indexSequences([gene], folder);
 *     const [mates] = await Array.fromAsync(alignReads(folder, [[[read]]], { paired: false }));
 *     assert.deepEqual([mates?.[0]?.start, mates?.[0]?.end], [11, 51]);
 *   });
 * }
 * ```
 *
 * @module
 */
export { type AlignOptions, alignReads, type Fragment, type Read } from "./align_reads.ts";
export { BWA, bwaVersion, indexSequences } from "./bwa.ts";
export type { Placement } from "./parse_sam_line.ts";
