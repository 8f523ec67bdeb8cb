import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { ROOT } from "../support/needs.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

Deno.test("the release smoke-tests every binary that is built, before it publishes", () => {
  const { env, jobs } = parse(read(".github/workflows/release.yml"));
  const built = read("scripts/compile.ts").match(/(?<=")(x86_64|aarch64)-[\w-]+/g);
  const tested = jobs["smoke-test"].strategy.matrix.include.map(({ binary }) =>
    binary.replace(/^camlhmp-|\.exe$/g, "")
  );
  assert.deepEqual(tested, built);
  assert.equal(jobs.publish.needs, "smoke-test");
  assert.ok(read("scripts/deno").includes(`version=${env.DENO_VERSION}\n`));
});
