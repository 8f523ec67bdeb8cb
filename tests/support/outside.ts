import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./camlhmp.ts";
import { ROOT } from "./needs.ts";
import { rowsOf, scratch } from "./scratch.ts";

export const EXAMPLE = join(ROOT, "examples/sccmec");

/** A folder outside the checkout, with a copy of the example and an empty Deno cache. */
export function outside() {
  const folder = scratch();
  cpSync(EXAMPLE, folder.path("example"), { recursive: true });
  const env = { DENO_DIR: folder.path("deno-cache"), DENO_NO_UPDATE_CHECK: "1" };
  return { ...folder, here: { cwd: folder.root, env } };
}

/** Runs a program, and asserts that it succeeded. */
export async function runOk(command, args, options) {
  const result = await run(command, args, options);
  assert.equal(result.code, 0, result.stderr);
  return result;
}

export const denoTask = (args, options) =>
  runOk(Deno.execPath(), ["task", "--quiet", ...args], { cwd: ROOT, ...options });

/** Asserts that a summary has the example's five known types, from the embedded aligner. */
export function assertExampleTyped({ stdout }) {
  const calls = (tsv) => rowsOf(tsv).map(({ sample, type }) => `${sample} ${type}`).sort();
  assert.deepEqual(calls(stdout), calls(readFileSync(join(EXAMPLE, "expected.tsv"), "utf8")));
  assert.ok(rowsOf(stdout).every(({ engine }) => engine === "builtin"));
}

/** Serves a file on loopback, once: whatever asks again is refused. */
export function serveOnce(path) {
  const asked = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    if (asked.push(url) > 1) return new Response("gone", { status: 410 });
    return new Response(readFileSync(path), { headers: { "content-type": "text/javascript" } });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  return {
    host,
    url: `http://${host}/tool.js`,
    asked,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

/** The files of the working tree that git would commit, copied to `folder`. */
export async function copyCheckout(folder) {
  const listed = await runOk("git", ["ls-files", "-z", "-co", "--exclude-standard"], { cwd: ROOT });
  for (const name of listed.stdout.split("\0").filter(Boolean)) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true, verbatimSymlinks: true });
  }
  return folder;
}
