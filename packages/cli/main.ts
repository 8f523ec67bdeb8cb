/**
 * The `camlhmp` executable.
 *
 * @module
 */
import { runAsProcess } from "./run_as_process.ts";
import { runCli } from "./run_cli.ts";

if (import.meta.main) await runAsProcess((signal) => runCli(Deno.args, { signal }));
