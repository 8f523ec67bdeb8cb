import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isInstalled } from "@camlhmp/engine/process";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CORPUS = Deno.env.get("CAML_CORPUS") ?? join(ROOT, "../shared/corpus");
/** Set by `CAML_FULL=1`: run every case, not the quick share. */
export const FULL = Boolean(Deno.env.get("CAML_FULL"));

export const corpus = (...parts) => join(CORPUS, ...parts);

function has(need) {
  if (need === "corpus") return existsSync(CORPUS);
  return need.startsWith("/") ? existsSync(need) : isInstalled({ command: need });
}

/**
 * A test that needs "corpus", commands on the PATH, or absolute paths. When one is missing the test
 * fails in CI, and is reported as skipped elsewhere.
 */
export function testWith(needs, name, fn) {
  const missing = needs.filter((need) => !has(need));
  if (missing.length === 0) return Deno.test(name, fn);
  Deno.test(`${name} (needs ${missing.join(", ")})`, { ignore: !Deno.env.get("CI") }, () => {
    throw new Error(`missing: ${missing.join(", ")}`);
  });
}
