/**
 * Makes a schema of the reads mode from SeroCall's `builddata` folder.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { importSerocall } from "@camlhmp/extract/serocall";
 *
 * await assert.rejects(importSerocall({ source: "docs", outdir: "out" }), /has no "serotypes"/);
 * ```
 *
 * @module
 */
export { importSerocall, type ImportSerocallOptions } from "./import_serocall.ts";
