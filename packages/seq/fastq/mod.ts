/**
 * FASTQ: four lines for each read, which are `@` and its name, its bases, `+`, and a quality for
 * each base. Any line ends, blank lines, either letter case and a byte-order mark are read.
 * `readFastq` streams files and pipes, gzipped or not, and keeps mates in step.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseFastq } from "@camlhmp/seq/fastq";
 *
 * const [read] = parseFastq("@read7 1:N:0\r\nACGT\r\n+\r\nIIII", "run.fastq");
 * assert.deepEqual([read?.id, read?.bases.length], ["read7", 4]);
 * assert.throws(() => parseFastq("@read7\nACGT\n+\n", "run.fastq"), /record 1 is cut off/);
 * ```
 *
 * @module
 */
export type { FastqBatch, FastqRecord } from "./fastq_batch.ts";
export { parseFastq } from "./fastq_parser.ts";
export { type FastqFile, readFastq } from "./read_fastq.ts";
