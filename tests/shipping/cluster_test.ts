import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { assertOneLineError, camlhmp, camlhmpOk } from "../support/camlhmp.ts";
import { demo } from "../support/demo.ts";
import { ROOT, testWith } from "../support/needs.ts";
import { runOk } from "../support/outside.ts";
import { filesBelow } from "../support/scratch.ts";

/** Kills the second shard's first attempt, once it has finished a sample. */
const KILL_ONCE = `#!/bin/bash
if [[ $1 == type && $* == *000002.csv ]] && mkdir killed 2>/dev/null; then
  "$REAL" "$@" &
  until [[ -n $(ls camlhmp-shards/results/000002/samples 2>/dev/null) ]]; do sleep 0.005; done
  kill -9 $!
  wait $!
else
  exec "$REAL" "$@"
fi
`;

testWith(
  ["snakemake"],
  "Snakemake retries a killed shard, and its result is a single run's",
  async () => {
    using folder = demo();
    const rows = Array.from(
      { length: 450 },
      (_, n) => `=s${n},${folder.path(`${"AB"[n % 2]}.fasta`)}\n`,
    );
    folder.write(
      "my sheet.csv",
      `sample,fasta\nlost,${folder.path("lost.fasta")}\n${rows.join("")}`,
    );
    folder.write("the schema/schema.yaml", folder.read("schema.yaml"));
    folder.write("the schema/targets.fasta", folder.read("targets.fasta"));
    const settings = ["samples=my sheet.csv", "schemas=the schema", "shard_size=200", "threads=1"];
    const args = ["-s", join(ROOT, "workflow/Snakefile"), "--cores", "2", "--config", ...settings];
    const { stderr } = await runOk(
      "snakemake",
      [...args, "flags=--min-pident 90", `camlhmp=${folder.write("kill-once", KILL_ONCE, 0o755)}`],
      { cwd: folder.root, env: { ...folder.here.env, REAL: join(ROOT, "bin/camlhmp") } },
    );
    assert.match(stderr, /Trying to restart job/);
    const kept = Number(
      /\((\d+) of 200 samples kept/.exec(folder.read("camlhmp-shards/logs/000002.log"))[1],
    );
    assert.ok(kept > 0, "the retry resumes");

    await camlhmp([
      "type",
      "-s",
      "the schema",
      "--min-pident",
      "90",
      "-o",
      "single",
      "my sheet.csv",
    ], folder.here);
    assert.deepEqual(filesBelow(folder.path("camlhmp-results")), filesBelow(folder.path("single")));
  },
);

Deno.test("merge refuses shards that would not add up to one run", async () => {
  using folder = demo();
  folder.write("other.yaml", folder.read("schema.yaml").replace("demo", "other"));
  const shards = {
    more: ["B.fasta", "-s", "other.yaml"],
    a: ["A.fasta"],
    b: ["B.fasta"],
    loose: ["B.fasta", "--min-pident", "80"],
    cut: ["A.fasta", "B.fasta"],
  };
  for (const [name, args] of Object.entries(shards)) {
    await camlhmpOk(["type", "-s", ".", "-o", name, ...args], folder.here);
  }
  folder.write("cut/results.jsonl", folder.read("a/results.jsonl"));
  folder.write("new/results.jsonl", '{"formatVersion":99}\n');
  folder.write("torn/results.jsonl", folder.read("b/results.jsonl").slice(0, -9));
  const cases = {
    "a a": /the sample "A" is also in a/,
    "a loose": /loose: cannot merge: "thresholds" of demo is not as in a/,
    "more a": /only one of it and more has other/,
    "a tmp": /tmp: no results/,
    "a new": /results.jsonl:1: .* format 99/,
    "a torn": /results.jsonl:1: .* cut off/,
    "cut": /1 results, but summary.tsv has 2/,
    "a b --force -o b": /into itself/,
  };
  for (const [args, cause] of Object.entries(cases)) {
    assertOneLineError(
      await camlhmp(["merge", "-o", "all", ...args.split(" ")], folder.here),
      cause,
    );
    assert.ok(!existsSync(folder.path("all")));
  }
  await camlhmpOk(["merge", "b", "a", "--no-samples", "-o", "all"], folder.here);
  assert.deepEqual(Object.keys(filesBelow(folder.path("all"))), [
    "report.html",
    "results.jsonl",
    "summary.tsv",
  ]);
  assert.match(folder.read("all/summary.tsv"), /\nB\t.*\nA\t.*\n$/);
});
