/**
 * Runs external tools: with an argument list and no shell, stopped by an `AbortSignal`, and with
 * a failure reported in one line.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { runTool } from "@camlhmp/engine/process";
 *
 * const tool = { command: "no-such-aligner", debian: "aligner", bioconda: "aligner" };
 * await assert.rejects(runTool(tool, []), /apt install aligner/);
 * ```
 *
 * @module
 */
export { type ExternalTool, howToInstall, isInstalled, ToolError } from "./external_tool.ts";
export { type RunOptions, runTool, streamTool, toolVersion } from "./run_tool.ts";
export { withScratchFolder } from "./with_scratch_folder.ts";
