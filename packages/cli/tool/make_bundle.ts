import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runTool, withScratchFolder } from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";

/** Runs Deno itself. A compiled camlhmp is not Deno, so it looks on the PATH. */
async function runDeno(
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
    // The bundler's `require` loads only built-in modules, but refuses to start from a web address.
    return (await Deno.readTextFile(output))
      .replace(/(?<=createRequire\()import\.meta\.url/, '"file:///C:/camlhmp.js"');
  });
}

/** Compiles a bundle to the absolute path `output`, for this machine or for Deno's `target`. */
export function compileBundle(
  code: string,
  output: string,
  { target, signal }: { target?: string; signal?: AbortSignal },
): Promise<void> {
  return withScratchFolder((cwd) => {
    const script = "camlhmp.js";
    writeFiles(cwd, [{ name: script, content: code }]);
    const flags = [
      "--allow-all",
      "--no-check",
      "--no-config",
      ...target ? ["--target", target] : [],
    ];
    return runDeno(["compile", ...flags, "--output", output, script], { cwd, signal });
  });
}
