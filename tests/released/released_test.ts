/** What was released keeps working. Add to the files beside this one, and never change them. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { mergeResults } from "@camlhmp/pipeline/collection";
import { inspectSchema } from "@camlhmp/schema";
import { rowsOf, scratch } from "../support/scratch.ts";
import { surface } from "./surface.ts";

const stored = (name) => readFileSync(new URL(name, import.meta.url));

Deno.test("every released export and flag is still there", async () => {
  const current = new Set(await surface());
  const released = String(stored("surface.txt")).trimEnd().split("\n");
  assert.deepEqual(released.filter((line) => !current.has(line)), []);
});

Deno.test("schemas of format 1 still open, with no key ignored", () => {
  const kinds = readdirSync(new URL("format_1", import.meta.url)).filter((name) =>
    name.endsWith(".yaml")
  ).sort()
    .map((name) => {
      const { schema, problems } = inspectSchema(String(stored(`format_1/${name}`)));
      assert.deepEqual(problems, [], name);
      return schema.kind;
    });
  assert.deepEqual(kinds, ["blast", "locus", "profile", "reads"]);
});

Deno.test("results of format 1 still open whole, and give their summary and a page", async () => {
  using folder = scratch();
  const results = String(gunzipSync(stored("format_1/results.jsonl.gz")));
  folder.write("old/results.jsonl", results);
  await mergeResults({ folders: [folder.path("old")], outdir: folder.path("new") });
  assert.equal(folder.read("new/results.jsonl"), results);
  const [was, is] = [String(stored("format_1/summary.tsv")), folder.read("new/summary.tsv")].map(
    rowsOf,
  );
  assert.equal(new Set(was.map(({ mode }) => mode)).size, 6);
  was.forEach((row, index) => assert.deepEqual({ ...is[index], ...row }, is[index]));
  assert.equal(folder.read("new/report.html").match(/<tr class="result/g).length, was.length);
});
