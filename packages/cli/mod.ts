/**
 * The command line as a function: flags in, exit code out. Whatever it does, a program can do
 * through the other packages.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { runCli } from "@camlhmp/cli";
 *
 * assert.equal(await runCli(["blast-targets", "--version"]), 0);
 * ```
 *
 * @module
 */
export { runCli } from "./run_cli.ts";
export type { RunOptions } from "./run_program.ts";
