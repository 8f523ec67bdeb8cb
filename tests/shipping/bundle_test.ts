import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isInstalled } from "@camlhmp/engine/process";
import { assertOneLineError, camlhmp, camlhmpOk } from "../support/camlhmp.ts";
import { ROOT } from "../support/needs.ts";
import {
  assertExampleTyped,
  denoTask,
  EXAMPLE,
  outside,
  runOk,
  serveOnce,
} from "../support/outside.ts";

const DENO = Deno.execPath();
const TYPE_EXAMPLE = ["type", "--schema", "example", "--jobs", "2", "example/assemblies"];
/** Deno stands in for its `denort` runtime: the result is checked and embedded, but cannot run. */
const NO_RUNTIME = { DENORT_BIN: DENO };

Deno.test("from a URL, with the documented permissions, and no network after loading", async () => {
  using folder = outside();
  await denoTask(["bundle", folder.path("dist")]);
  await using server = serveOnce(folder.path("dist/camlhmp.js"));
  const manual = readFileSync(join(ROOT, "docs/install.md"), "utf8");
  const permissions = /deno run ((?:--allow-\S+\s+\\?\s*)+)/.exec(manual)[1].match(/--allow-\S+/g)
    .map((flag) => flag.replace(/localhost:\d+/, server.host));
  assert.ok(!permissions.some((flag) => /net|run|all$/.test(flag)));
  const args = ["run", "--no-prompt", ...permissions, server.url, ...TYPE_EXAMPLE];
  assertExampleTyped(await runOk(DENO, args, folder.here));
  assert.equal(server.asked.length, 1);
});

Deno.test("the bundle takes its command from the executable's name, and builds tools", async () => {
  using folder = outside();
  await denoTask(["bundle", folder.path("dist")]);
  const calledAs = (name, ...args) =>
    runOk(
      "bash",
      ["-c", 'exec -a "$0" "$@"', name, DENO, "run", "-A", "dist/camlhmp.js", ...args],
      folder.here,
    );
  const { stderr } = await calledAs("/opt/camlhmp-blast-targets", "-y", "example", "--version");
  assert.match(stderr, /^schema sccmec_example, version 1.0$/m);
  await calledAs("camlhmp-x86_64-unknown-linux-gnu", "build", "example", "--name", "mec");
  assertExampleTyped(await runOk(DENO, ["run", "-A", "mec.js", "example/assemblies"], folder.here));
});

Deno.test("a built tool runs from a file and from a URL, without its schema's folder", async () => {
  using folder = outside();
  const build = ["build", "example", "--name", "mec", "-o", "tools", "--min-coverage", "85"];
  await camlhmpOk(build, { cwd: folder.root });
  assertOneLineError(await camlhmp(build, { cwd: folder.root }), /mec.js: .*--force/);
  rmSync(folder.path("example"), { recursive: true });
  await using server = serveOnce(folder.path("tools/mec.js"));
  for (const tool of ["tools/mec.js", server.url]) {
    const args = ["run", "-A", tool, "--force", "--jobs", "2", join(EXAMPLE, "assemblies")];
    assertExampleTyped(await runOk(DENO, args, folder.here));
  }
  const [first] = folder.read("camlhmp-results/results.jsonl").split("\n");
  assert.deepEqual(JSON.parse(first).thresholds, { minIdentity: 90, minCoverage: 85 });
});

Deno.test("build refuses a name that is a path, and a schema that could not travel", async () => {
  using folder = outside();
  const build = (name) => camlhmp(["build", "example", "--name", name], { cwd: folder.root });
  assertOneLineError(await build("../mec"), /cannot name a tool/);
  const yaml = folder.read("example/schema.yaml").replace(
    "targets.fasta",
    join(EXAMPLE, "targets.fasta"),
  );
  folder.write("example/schema.yaml", yaml);
  assertOneLineError(await build("mec"), /relative to the schema/);
});

Deno.test("compiling embeds the program, and a built tool's schema", async () => {
  using folder = outside();
  const { target } = Deno.build;
  await denoTask(["compile", "--outdir", folder.path("dist"), target], { env: NO_RUNTIME });
  assert.ok(readFileSync(folder.path(`dist/camlhmp-${target}`)).includes("camlhmp-samples"));
  await camlhmpOk(["build", "example", "--name", "mec", "--compile"], {
    cwd: folder.root,
    env: NO_RUNTIME,
  });
  assert.ok(readFileSync(folder.path("mec")).includes("sccmec_example"));
});

Deno.test("the smoke test passes on the bundle, and fails on a program that does nothing", async () => {
  using folder = outside();
  await denoTask(["bundle", folder.path("dist")]);
  const standIn = `#!/bin/bash\nexec -a "$0" '${DENO}' run -A '${
    folder.path("dist/camlhmp.js")
  }' "$@"\n`;
  const smokeTest = (script) =>
    runOk(join(ROOT, "scripts/smoke_test.sh"), [folder.write("binary", script)]);
  await smokeTest(standIn);
  await assert.rejects(smokeTest("#!/bin/sh\n"));
});

const hasRuntime = Boolean(Deno.env.get("DENORT_BIN")) || isInstalled({ command: "denort" });

Deno.test("the binary passes the smoke test (needs denort)", { ignore: !hasRuntime }, async () => {
  using folder = outside();
  const DENORT_BIN = Deno.env.get("DENORT_BIN") ?? (await runOk("which", ["denort"])).stdout.trim();
  await denoTask(["compile", "--outdir", folder.root, Deno.build.target], { env: { DENORT_BIN } });
  await runOk(join(ROOT, "scripts/smoke_test.sh"), [folder.path(`camlhmp-${Deno.build.target}`)]);
});
