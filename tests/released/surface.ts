/**
 * Lists what programs can depend on: every export and flag, a line each. At a release, run
 * `deno run -A tests/released/surface.ts > tests/released/surface.txt`.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { camlhmpOk } from "../support/camlhmp.ts";
import { ROOT } from "../support/needs.ts";

async function* exportsOfPackages() {
  for (const folder of readdirSync(join(ROOT, "packages"))) {
    const { name, exports } = JSON.parse(
      readFileSync(join(ROOT, "packages", folder, "deno.json"), "utf8"),
    );
    for (const specifier of Object.keys(exports).map((path) => name + path.slice(1))) {
      for (const symbol of Object.keys(await import(specifier))) yield `${specifier} ${symbol}`;
    }
  }
}

/** Every command's words and help. */
export async function* helps(words = []) {
  const { stdout: help } = await camlhmpOk([...words, "--help"]);
  yield { words, help };
  const listed = help.split("\nExamples:")[0].split("\nOptions:")[1].matchAll(
    /^ {2}([a-z][\w-]*)/gm,
  );
  for (const [, name] of listed) yield* helps([...words, name]);
}

export async function surface() {
  const lines = await Array.fromAsync(exportsOfPackages());
  for await (const { words, help } of helps()) {
    const flags = help.match(/(?<=^ {2}(-\w+, )?)--?\w[\w-]*/gm);
    lines.push(...flags.map((flag) => ["camlhmp", ...words, flag].join(" ")));
  }
  return lines.sort();
}

if (import.meta.main) console.log((await surface()).join("\n"));
