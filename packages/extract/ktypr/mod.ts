/**
 * Makes a profile schema from kTYPr's data folder.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { importKtypr } from "@camlhmp/extract/ktypr";
 *
 * const importing = importKtypr({ database: "examples", outdir: "schemas/k" });
 * await assert.rejects(importing, /has no ktypr_definitions_\*\.tsv/);
 * ```
 *
 * @module
 */
export { importKtypr, type ImportKtyprOptions, type KtyprImport } from "./import_ktypr.ts";
