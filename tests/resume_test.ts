import assert from "node:assert/strict";
import { existsSync, readdirSync, statSync } from "node:fs";
import { assertOneLineError, camlhmp, camlhmpOk, run, startCamlhmp } from "./support/camlhmp.ts";
import { demo, DEMO_YAML, GENES, isRunning, until, withFakeBlastn } from "./support/demo.ts";
import { fasta, mutateAt } from "./support/dna.ts";
import { ROOT } from "./support/needs.ts";
import { filesBelow } from "./support/scratch.ts";

const typeTo = (outdir, ...more) => ["type", "-s", "schema.yaml", "-o", outdir, ...more];
const namesIn = (path) => existsSync(path) ? readdirSync(path) : [];

Deno.test("--resume after kills ends with the files of an unbroken run", async () => {
  using folder = demo();
  const rows = Array.from({ length: 150 }, (_, n) => `s${n},${"AB"[n % 2]}.fasta\n`);
  folder.write("sheet.csv", `sample,fasta\n${rows.join("")}`);
  await camlhmpOk(typeTo("whole", "sheet.csv"), folder.here);

  const finished = () => namesIn(folder.path("out/samples"));
  for (const moment of [0, 1, 30, 90, 150]) {
    const { child, done } = startCamlhmp(typeTo("out", "--resume", "sheet.csv"), folder.here);
    await until(() => existsSync(folder.path("out")) && finished().length >= moment);
    try {
      child.kill("SIGKILL");
    } catch { /* It got to the end first. */ }
    await done;
    for (const name of finished()) {
      assert.deepEqual(
        filesBelow(folder.path("out/samples", name)),
        filesBelow(folder.path("whole/samples", name)),
      );
    }
  }
  const { stderr } = await camlhmpOk(typeTo("out", "--resume", "sheet.csv"), folder.here);
  assert.match(stderr, /150 of 150 samples kept/);
  assert.deepEqual(filesBelow(folder.path("out")), filesBelow(folder.path("whole")));
});

Deno.test("--resume redoes just what changed", async () => {
  using folder = demo();
  const stamp = (name) =>
    statSync(folder.path("out/samples", name, "demo.tsv"), { bigint: true }).mtimeNs;
  async function redone(...args) {
    const before = Object.fromEntries(["A", "B"].map((name) => [name, stamp(name)]));
    await camlhmpOk(typeTo("out", "--resume", ...args), folder.here);
    await camlhmpOk(typeTo("fresh", "--force", ...args), folder.here);
    assert.deepEqual(filesBelow(folder.path("out")), filesBelow(folder.path("fresh")));
    return namesIn(folder.path("out/samples")).filter((name) => stamp(name) !== before[name])
      .sort();
  }
  const both = ["A.fasta", "B.fasta"];
  await camlhmpOk(typeTo("out", ...both), folder.here);
  assertOneLineError(await camlhmp(typeTo("out", ...both), folder.here), /--force .* --resume/);
  assert.deepEqual(await redone(...both), []);
  folder.write("B.fasta", folder.read("A.fasta"));
  assert.deepEqual(await redone(...both), ["B"]);
  Deno.truncateSync(folder.path("out/samples/A/demo.details.tsv"));
  assert.deepEqual(await redone(...both), ["A"]);
  folder.write("schema.yaml", DEMO_YAML.replace("name: A", "name: Z"));
  assert.deepEqual(await redone(...both), ["A", "B"]);
  folder.write("targets.fasta", fasta({ ...GENES, a: mutateAt(GENES.a, [99]) }));
  assert.deepEqual(await redone(...both), ["A", "B"]);
  assert.deepEqual(await redone(...both, "--min-coverage", "80"), ["A", "B"]);
  assert.deepEqual(await redone("B.fasta", "--min-coverage", "80"), []);
});

Deno.test("a schema added on --resume does not search again for the others", async () => {
  using folder = demo();
  folder.write("other.yaml", DEMO_YAML.replace("demo", "other"));
  const options = withFakeBlastn(folder, 'echo >>"$DEMO/searches"');
  const args = typeTo("out", "--engine", "blast", "--resume", "A.fasta");
  await camlhmpOk(args, options);
  await camlhmpOk([...args, "-s", "other.yaml"], options);
  assert.equal(folder.read("searches"), "\n\n");
  assert.equal(namesIn(folder.path("out/samples/A")).length, 9);
});

Deno.test("Ctrl-C stops every worker's child and cleans up; a second run is kept out", async () => {
  using folder = demo();
  const options = withFakeBlastn(folder, 'mkdir -p "$DEMO/pids/$$"; exec sleep 600');
  const args = typeTo("out", "--engine", "blast", "--jobs", "2", "A.fasta", "B.fasta");
  const { child, done } = startCamlhmp(args, options);
  await until(() => namesIn(folder.path("pids")).length === 2);
  assertOneLineError(await camlhmp(args, options), /another run is writing/);
  child.kill("SIGINT");
  assertOneLineError(await done, /interrupted/, 130);
  assert.deepEqual(namesIn(folder.path("pids")).filter(isRunning), []);
  assert.deepEqual([existsSync(folder.path("out")), namesIn(folder.path("tmp"))], [false, []]);
});

Deno.test("when writing fails, the run stops with one line and no summary", async () => {
  using folder = demo();
  await camlhmpOk(typeTo("warm", "A.fasta", "B.fasta"), folder.here);
  const script = 'trap "" XFSZ; ulimit -f 1; exec "$0" "$@"';
  const args = ["-c", script, `${ROOT}/bin/camlhmp`, ...typeTo("out", "A.fasta", "B.fasta")];
  assertOneLineError(await run("bash", args, folder.here), /out\/samples\/[AB]: cannot write/);
  assert.ok(!existsSync(folder.path("out")));
});

Deno.test("the user's own files in a sample's folder are never lost", async () => {
  using folder = demo();
  const input = folder.write("out/samples/S/S.fa", folder.read("A.fasta"));
  folder.write("out/samples/S/notes/day1.txt", "mine");
  const mine = filesBelow(folder.path("out/samples/S"));
  for (const flag of ["--resume", "--force"]) {
    await camlhmpOk(typeTo("out", flag, input), folder.here);
  }
  await camlhmp(typeTo("out", "--resume", "mistyped.fa"), folder.here);
  assert.ok(existsSync(folder.path("out/samples/S/demo.tsv")));
  const { stderr } = await camlhmpOk(typeTo("out", "--resume", "B.fasta"), folder.here);
  assert.match(stderr, /removed the earlier results/);
  assert.deepEqual(filesBelow(folder.path("out/samples/S")), mine);
});
