/**
 * Turns hicap's database of the *H. influenzae* *cap* locus into a schema of the locus mode.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { readHicapDatabase } from "@camlhmp/extract/hicap";
 *
 * const reading = readHicapDatabase("no/such/database");
 * await assert.rejects(reading, { message: "no/such/database: no such folder" });
 * ```
 *
 * @module
 */
export { type HicapDatabase, readHicapDatabase } from "./read_hicap_database.ts";
export { writeHicapSchema } from "./write_hicap_schema.ts";
