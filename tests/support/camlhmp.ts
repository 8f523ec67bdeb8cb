import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "./needs.ts";

const decode = (bytes) => new TextDecoder().decode(bytes);

/** Starts a program. `done` gives its exit code and what it printed. */
export function start(command, args, { stdin, env, cwd, clearEnv } = {}) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    clearEnv,
    env: { NO_COLOR: "1", ...env },
    stdin: stdin === undefined ? "null" : "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const fed = stdin === undefined ? undefined : new Blob([stdin]).stream().pipeTo(child.stdin);
  const done = Promise.all([child.output(), fed?.catch(() => {})])
    .then(([{ code, stdout, stderr }]) => ({
      code,
      stdout: decode(stdout),
      stderr: decode(stderr),
    }));
  return { child, done };
}

export const run = (command, args, options) => start(command, args, options).done;

/** Starts camlhmp from source, whatever the PATH in `options.env`. */
export function startCamlhmp(args, options) {
  const main = join(ROOT, "packages/cli/main.ts");
  const deno = ["run", "--quiet", "--allow-all", "--config", join(ROOT, "deno.json"), main];
  return start(Deno.execPath(), [...deno, ...args], options);
}

export const camlhmp = (args, options) => startCamlhmp(args, options).done;

/** Runs camlhmp, and asserts that it succeeded. */
export async function camlhmpOk(args, options) {
  const result = await camlhmp(args, options);
  assert.equal(result.code, 0, result.stderr);
  return result;
}

/** Asserts that a run ended with one line that matches, and the given exit code. */
export function assertOneLineError({ code, stderr }, pattern, expectedCode = 1) {
  assert.match(stderr, pattern);
  assert.equal(stderr.trimEnd().split("\n").length, 1, stderr);
  assert.equal(code, expectedCode);
}
