import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "@camlhmp/pipeline/version";
import { assertOneLineError, camlhmp, camlhmpOk, run, startCamlhmp } from "./support/camlhmp.ts";
import {
  contig,
  demo,
  DEMO_YAML,
  GENES,
  isRunning,
  until,
  withFakeBlastn,
} from "./support/demo.ts";
import { fasta, mutateAt, otherStrand, randomDna } from "./support/dna.ts";
import { ROOT, testWith } from "./support/needs.ts";
import { filesBelow, rowsOf } from "./support/scratch.ts";

const TYPE_A = ["-y", "schema.yaml", "-t", "targets.fasta", "-o", "out", "-i", "A.fasta"];

Deno.test("--version prints exactly what pipelines parse", async () => {
  using folder = demo({ yaml: `${DEMO_YAML}lab: an unknown key\n` });
  const env = { CAML_YAML: folder.path("schema.yaml") };
  const stderr = `camlhmp, version ${VERSION}\nschema demo, version 1.10\n`;
  assert.deepEqual(await camlhmp(["blast-regions", "-V"], { env }), {
    code: 0,
    stdout: "",
    stderr,
  });
});

Deno.test("a bare camlhmp lists the commands, and wrong usage exits 2", async () => {
  assert.match((await camlhmpOk([])).stdout, /blast-thresholds[^]*blast-alleles/);
  assertOneLineError(await camlhmp(["blast-target"]), /Did you mean blast-targets/, 2);
  assertOneLineError(await camlhmp(["blast-targets", "-y", "s"]), /--input/, 2);
  assertOneLineError(await camlhmp(["blast", ...TYPE_A, "--min-pident", "950"]), /0 to 100/, 2);
});

testWith(["blastn"], "the early names write P.blast.tsv, and results need --force", async () => {
  using folder = demo();
  const here = {
    cwd: folder.root,
    env: { CAML_YAML: "schema.yaml", CAML_TARGETS: "targets.fasta" },
  };
  const args = ["-i", "A.fasta", "-o", "out", "-p", "../=S1"];
  assert.match((await camlhmpOk(["blast", ...args], here)).stderr, /^type +A$/m);
  const before = filesBelow(folder.path("out"));
  assert.deepEqual(
    Object.keys(before),
    [".blast", ".details", ""].map((end) => `..%2F=S1${end}.tsv`),
  );
  assertOneLineError(await camlhmp(["blast-region", ...args], here), /already exist; --force/);
  assert.deepEqual(filesBelow(folder.path("out")), before);
  assert.equal(
    (await camlhmpOk(["blast-region", ...args, "--force", "--silent"], here)).stderr,
    "",
  );
  assert.equal(rowsOf(folder.read("out/..%2F=S1.tsv"))[0].coverage, "100.00");
});

testWith(["blastn"], "an 18-base primer is found, and its neighbour is not", async () => {
  const primer = randomDna(18, 11);
  const targets = { a: primer, b: mutateAt(primer, [9]), x: GENES.x };
  using folder = demo({ targets });
  folder.write("A.fasta", fasta({ c: contig(randomDna(200_000, 12), otherStrand(primer)) }));
  for (const engine of ["blast", "builtin"]) {
    await camlhmpOk(["blast-targets", ...TYPE_A, "--force", "--engine", engine], folder.here);
    assert.equal(rowsOf(folder.read("out/camlhmp.tsv"))[0].targets, "a", engine);
  }
});

Deno.test("references that do not fit the schema are an error", async () => {
  using folder = demo({ targets: { a: GENES.a, B: GENES.b, x: GENES.x } });
  const typeA = () => camlhmp(["blast-targets", ...TYPE_A], folder.here);
  assertOneLineError(
    await typeA(),
    /targets.fasta: the target "b" has no sequence; did you mean "B"/,
  );
  folder.write("targets.fasta", fasta({ a: "MKLEQFP", b: "MKLEQFP", x: "MKLEQFP" }));
  assertOneLineError(await typeA(), /blastn needs DNA references, but found protein/);
});

Deno.test("a faulty schema gets a line for each error", async () => {
  using folder = demo({ yaml: DEMO_YAML.replace("[b]", "[bb]").replace("blastn", "blast") });
  const { code, stderr } = await camlhmp(["blast-targets", ...TYPE_A], folder.here);
  assert.deepEqual([code, stderr.match(/schema\.yaml:\d+:\d+/g)], [1, [
    "schema.yaml:2:16",
    "schema.yaml:6:25",
  ]]);
});

Deno.test("without BLAST+, the embedded aligner stands in, unless BLAST+ is asked for", async () => {
  using folder = demo();
  const here = { cwd: folder.root, env: { PATH: folder.path("tmp") } };
  const asked = await camlhmp(["blast-targets", ...TYPE_A, "--engine", "blast"], here);
  assertOneLineError(asked, /blastn was not found.*apt install ncbi-blast\+/);
  assert.match((await camlhmpOk(["blast-targets", ...TYPE_A], here)).stderr, /embedded aligner/);
  assert.equal(rowsOf(folder.read("out/camlhmp.tsv"))[0].type, "A");
});

Deno.test("a BLAST that fails or prints nonsense leaves no result", async () => {
  using folder = demo();
  const cases = {
    "echo 'Error: out of memory' >&2; exit 3":
      /blastn failed with exit code 3: Error: out of memory/,
    "kill -9 $$": /blastn was killed by SIGKILL/,
    "printf 'q0\\ts0\\t100'": /cannot read the output of blastn/,
  };
  for (const [script, cause] of Object.entries(cases)) {
    assertOneLineError(
      await camlhmp(["blast-targets", ...TYPE_A], withFakeBlastn(folder, script)),
      cause,
    );
    assert.deepEqual([existsSync(folder.path("out")), readdirSync(folder.path("tmp"))], [
      false,
      [],
    ]);
  }
});

Deno.test("a run under nohup outlives a hang-up", async () => {
  using folder = demo();
  const script = "kill -HUP $PPID; sleep 0.3";
  const { code } = await run(
    "nohup",
    [join(ROOT, "bin/camlhmp"), "blast-targets", ...TYPE_A],
    withFakeBlastn(folder, script),
  );
  assert.deepEqual([code, existsSync(folder.path("out/camlhmp.tsv"))], [0, true]);
});

Deno.test("an interrupted run leaves no result and no child", async () => {
  for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143], ["SIGHUP", 129]]) {
    using folder = demo();
    const options = withFakeBlastn(
      folder,
      'echo $$ >"$DEMO/p"; mv "$DEMO/p" "$DEMO/pid"; exec sleep 600',
    );
    const { child, done } = startCamlhmp(["blast-targets", ...TYPE_A], options);
    await until(() => existsSync(folder.path("pid")));
    child.kill(signal);
    assertOneLineError(await done, /interrupted/, code);
    assert.ok(!isRunning(folder.read("pid")));
    assert.deepEqual([existsSync(folder.path("out")), readdirSync(folder.path("tmp"))], [
      false,
      [],
    ]);
  }
});

testWith(
  ["blastn"],
  "blast-thresholds takes ids that agree up to an underscore as related",
  async () => {
    const every = (step) => Array.from({ length: 600 / step }, (_, n) => 100 + n * step);
    const part = mutateAt(GENES.a, every(10)).slice(0, 810) + randomDna(90, 6);
    using folder = demo({
      targets: { a_1: GENES.a, a_2: mutateAt(GENES.a, [300]), b: part, x: GENES.x },
    });
    const { stderr } = await camlhmpOk(["blast-thresholds", "-i", "targets.fasta"], folder.here);
    const rows = rowsOf(folder.read("camlhmp-blast-thresholds/camlhmp.tsv"));
    assert.deepEqual(rows.map((row) => [row.pident_failure, row.hits]), [
      ...Array(3).fill(["92", "a_1,a_2,b"]),
      ["-", "-"],
    ]);
    assert.match(stderr, /pident>92 and coverage>9[01]$/m);
  },
);
