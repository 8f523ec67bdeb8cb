import { join } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { type OutputFile, refuseOverwrite, writeFiles } from "@camlhmp/io";
import type { Logger, MethodOptions } from "@camlhmp/pipeline";
import { packSchema } from "@camlhmp/pipeline/workbench";
import type { BuiltTool } from "./built_tool.ts";
import { compileBundle, makeBundle } from "./make_bundle.ts";

/** What {@link buildTool} builds. The method's options become the tool's defaults. */
export interface BuildOptions extends MethodOptions {
  /** A YAML file, or a folder with `schema.yaml`. */
  readonly schema: string;
  readonly name: string;
  readonly outdir: string;
  /** Also makes a native executable for this machine. */
  readonly compile?: boolean;
  readonly force?: boolean;
  readonly log?: Logger;
  readonly signal?: AbortSignal;
  /** A bundle of camlhmp to start from. Without one, it is made from source. */
  readonly bundle?: URL;
}

function readBundle(url: URL): Promise<string> {
  if (url.protocol === "file:") return Deno.readTextFile(url);
  return fetch(url).then((response) => {
    if (!response.ok) throw new Error(`${url}: cannot read: HTTP status ${response.status}`);
    return response.text();
  });
}

function compile(code: string, name: string, signal?: AbortSignal): Promise<Uint8Array> {
  return withScratchFolder(async (scratch) => {
    await compileBundle(code, join(scratch, name), { signal });
    return Deno.readFile(join(scratch, name));
  });
}

/** Writes `NAME.js`, one file with camlhmp and the schema inside. Gives the paths written. */
export async function buildTool(options: BuildOptions): Promise<string[]> {
  const { schema, name, outdir, compile: isCompiled, force, bundle, ...method } = options;
  if (!/^\w[\w.-]*$/.test(name)) {
    throw new Error(`cannot name a tool "${name}": use letters, digits, "_", "-" and "."`);
  }
  const executable = Deno.build.os === "windows" ? `${name}.exe` : name;
  const names = [`${name}.js`, ...isCompiled ? [executable] : []];
  if (!force) refuseOverwrite(outdir, names);

  const tool: BuiltTool = { name, packed: await packSchema(schema, method) };
  const code = await (bundle ? readBundle(bundle) : makeBundle(options.signal));
  const head = `#!/usr/bin/env -S deno run --allow-all\nglobalThis.camlhmpTool = ${
    JSON.stringify(tool)
  };\n`;
  const files: OutputFile[] = [{ name: names[0]!, content: head + code }];
  if (isCompiled) {
    files.push({
      name: executable,
      content: await compile(head + code, executable, options.signal),
    });
  }
  writeFiles(outdir, files);
  const paths = names.map((name) => join(outdir, name));
  if (Deno.build.os !== "windows") { for (const path of paths) Deno.chmodSync(path, 0o755); }
  return paths;
}
