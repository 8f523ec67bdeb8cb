import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runTool, withScratchFolder } from "@camlhmp/engine/process";

/** Runs Deno itself. A compiled camlhmp is not Deno, so it looks on the PATH. */
export async function runDeno(
  args: readonly string[],
  options: { cwd?: string; signal?: AbortSignal } = {},
): Promise<void> {
  const command = Deno.build.standalone ? "deno" : Deno.execPath();
  const tool = { command, install: "npm install -g deno" };
  await runTool(tool, args, { ...options, env: { NO_COLOR: "1" } });
}

/** All of camlhmp as one JavaScript module, made from its source by `deno bundle`. */
export function makeBundle(signal?: AbortSignal): Promise<string> {
  const entry = new URL("../bundle.ts", import.meta.url);
  // In a checkout, Deno finds the workspace from the working folder.
  const cwd = entry.protocol === "file:" ? fileURLToPath(new URL(".", entry)) : undefined;
  return withScratchFolder(async (scratch) => {
    const output = join(scratch, "camlhmp.js");
    await runDeno(["bundle", "--quiet", "--minify", "--output", output, entry.href], {
      cwd,
      signal,
    });
    return Deno.readTextFile(output);
  });
}
