/**
 * Builds the binaries from the bundle, which worker threads load too.
 * Usage: `deno task compile [--outdir FOLDER] [TARGET...]`; every target by default.
 */
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeFiles } from "@camlhmp/io";
import { compileBundle, makeBundle } from "../packages/cli/tool/make_bundle.ts";

const TARGETS = [
  "x86_64-unknown-linux-gnu",
  "aarch64-unknown-linux-gnu",
  "x86_64-apple-darwin",
  "aarch64-apple-darwin",
  "x86_64-pc-windows-msvc",
];

const { values: { outdir }, positionals } = parseArgs({
  args: Deno.args,
  options: { outdir: { type: "string", default: "dist" } },
  allowPositionals: true,
});
const bundle = await makeBundle();
writeFiles(outdir, [{ name: "camlhmp.js", content: bundle }]);
for (const target of positionals.length > 0 ? positionals : TARGETS) {
  const output = join(outdir, `camlhmp-${target}${target.includes("windows") ? ".exe" : ""}`);
  await compileBundle(bundle, resolve(output), { target });
  console.log(output);
}
