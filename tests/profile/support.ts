import { join } from "node:path";
import { readAssembly, residuesToText } from "@camlhmp/seq";
import { camlhmp, camlhmpOk } from "../support/camlhmp.ts";
import { scratch } from "../support/scratch.ts";

export const TOOLS = ["hmmsearch", "hmmconvert", "prodigal"];

/** Lasts as long as the test file, so that its profiles are compiled once. */
export const shared = scratch();
addEventListener("unload", () => shared[Symbol.dispose]());

const withCache = (options) => ({
  ...options,
  env: { CAML_CACHE: shared.path("cache"), ...options?.env },
});
export const caml = (args, options) => camlhmp(args, withCache(options));
export const camlOk = (args, options) => camlhmpOk(args, withCache(options));

/** The bases of a file's first record. */
export async function basesOf(path) {
  return residuesToText((await readAssembly(path))[0].residues);
}

/** Runs `camlhmp type`, and gives each sample's result by its name. */
export async function typeAll(schema, inputs, outdir) {
  await camlOk(["type", "--schema", schema, "-o", outdir, "--force", ...inputs]);
  const lines = Deno.readTextFileSync(join(outdir, "results.jsonl")).trimEnd().split("\n");
  return Object.fromEntries(lines.map((line) => JSON.parse(line)).map((r) => [r.sample, r]));
}

/** Cuts a sequence after each of the positions, into `{ name: bases }`. */
export function cutAt(bases, ...positions) {
  const ends = [...positions, bases.length];
  return Object.fromEntries(ends.map((end, at) => [`c${at + 1}`, bases.slice(ends[at - 1], end)]));
}
