/**
 * The entry of the one-file bundle, and so of the binaries and of built tools. Worker threads load
 * the same file.
 *
 * @module
 */
import process from "node:process";
import { isSampleWorker, serveSamples } from "@camlhmp/pipeline/worker";
import { commandInName } from "./command_in_name.ts";
import { runAsProcess } from "./run_as_process.ts";
import { runCli } from "./run_cli.ts";
import { type BuiltTool, runBuiltTool } from "./tool/built_tool.ts";

if (isSampleWorker()) serveSamples();
else if (import.meta.main) {
  const { camlhmpTool } = globalThis as { camlhmpTool?: BuiltTool };
  const bundle = new URL(import.meta.url);
  await runAsProcess((signal) =>
    camlhmpTool
      ? runBuiltTool(camlhmpTool, Deno.args, { signal, bundle })
      : runCli([...commandInName(process.argv0), ...Deno.args], { signal, bundle })
  );
}
