import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { checkSchema } from "@camlhmp/pipeline/workbench";
import { jsonSchema } from "@camlhmp/schema/json-schema";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { assertOneLineError, camlhmp, camlhmpOk } from "./support/camlhmp.ts";
import { contig, demo, GENES } from "./support/demo.ts";
import { fasta, mutateAt, randomDna } from "./support/dna.ts";
import { corpus, ROOT, testWith } from "./support/needs.ts";
import { runOk } from "./support/outside.ts";
import { rowsOf, scratch } from "./support/scratch.ts";

Deno.test("init writes a schema that passes check and types, whatever the ids", async () => {
  using folder = demo();
  const cases = {
    genes: [{ "aac(6')-Ib#1": GENES.a, "01": GENES.b, "no": GENES.x }, "aac(6')-Ib#1", "targets"],
    alleles: [{ adk_1: mutateAt(GENES.a, [70]), adk_2: GENES.a }, "2", "alleles"],
    regions: [{ long: randomDna(11_000, 5), short: GENES.a }, "short", "regions"],
  };
  for (const [name, [targets, type, mode]] of Object.entries(cases)) {
    await camlhmpOk(
      ["init", name, "--targets", folder.write(`${name}.fa`, fasta(targets))],
      folder.here,
    );
    assert.equal((await camlhmpOk(["check", name], folder.here)).stdout, "");
    const [row] = rowsOf(
      (await camlhmpOk(["type", "-s", name, "--force", "A.fasta"], folder.here)).stdout,
    );
    assert.deepEqual([row.type, row.mode], [type, mode]);
  }
  assertOneLineError(
    await camlhmp(["init", "genes", "-t", "targets.fasta"], folder.here),
    /--force/,
  );
});

Deno.test("check finds each fault at its line, and exits 1 only for errors", async () => {
  const yaml = `metadata: {id: demo}
engine: {tool: blastn}
colour: blue
targets:
  - a
  - a-like
  - b
  - lost
aliases:
  - {name: idle, targets: [a]}
types:
  - {name: never, targets: [b], excludes: [b]}
  - {name: broad, targets: [a]}
  - {name: narrow, targets: [a, b]}
  - {name: twin, targets: [b, a]}
`;
  using folder = demo({
    yaml,
    targets: { ...GENES, "a-like": mutateAt(GENES.a, [400]) + randomDna(200, 6) },
  });
  const { code, stdout } = await camlhmp(["check", "schema.yaml"], folder.here);
  const expected = [
    /^3:1: warning: unknown key "colour"/,
    /^5:3: warning: the sequence "x" .* belongs to no target/,
    /^5:5: warning: the target "a" hits "a-like"/,
    /^8:5: error: .*the target "lost" has no sequence/,
    /^10:12: warning: no type uses the alias "idle"/,
    /^12:12: error: the type "never" can never pass/,
    /^13:12: warning: the type "broad" always passes when "narrow" does/,
    /^13:12: warning: the type "broad" always passes when "twin" does/,
    /^15:12: error: nothing tells the types "narrow" and "twin" apart/,
  ];
  const lines = stdout.trimEnd().split("\n").map((line) => line.replace("schema.yaml:", ""));
  assert.deepEqual([code, lines.length], [1, expected.length], stdout);
  expected.forEach((pattern, index) => assert.match(lines[index], pattern));

  folder.write("schema.yaml", "metadata: {id: p}\nengine: {tool: blastn}\ntargets: a");
  folder.write("targets.fasta", fasta({ a_1: GENES.a, a_2: GENES.b, a_3: GENES.a }));
  assert.match(
    (await camlhmpOk(["check", "."], folder.here)).stdout,
    /:3:10: warning: .*"a_1" and "a_3" are identical/,
  );
  folder.write("schema.yaml", folder.read("schema.yaml").replace("blastn", "tblastn"));
  assert.match(
    (await camlhmp(["check", "."], folder.here)).stdout,
    /:2:16: error: tblastn needs protein/,
  );
});

testWith(
  ["corpus"],
  "the corpus's six schemas have no errors, and fit the JSON Schema",
  async () => {
    const names = readdirSync(corpus("blast/schemas"));
    assert.equal(names.length, 6);
    const validate = new Ajv({ strict: false }).compile(jsonSchema());
    for (const name of names) {
      const { path, problems } = await checkSchema(corpus("blast/schemas", name));
      assert.deepEqual(problems.filter(({ severity }) => severity === "error"), []);
      assert.ok(validate(parse(readFileSync(path, "utf8"))), name);
    }
  },
);

Deno.test("the JSON Schema takes every mode's example, and flags a misspelt key in each", async () => {
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse((await camlhmpOk(["json-schema"])).stdout),
  );
  for (const name of readdirSync(join(ROOT, "examples"))) {
    const data = parse(readFileSync(join(ROOT, "examples", name, "schema.yaml"), "utf8"));
    assert.ok(validate(data), `${name}: ${JSON.stringify(validate.errors)}`);
    assert.ok(!validate({ ...data, engine: { ...data.engine, parms: {} } }), name);
  }
});

Deno.test("test prints the concordance and each disagreement with its reasons", async () => {
  using folder = demo();
  folder.write("short.fa", fasta({ c: contig(GENES.a.slice(0, 720)) }));
  const rows = "Sample;Type;FASTA\none;A;A.fasta\nnone;-;short.fa\n";
  const test = (table) =>
    camlhmp(["test", ".", "--expect", folder.write("known.csv", table)], folder.here);
  assert.deepEqual(await test(rows), { code: 0, stdout: "Concordance: 2/2 (100%)\n", stderr: "" });
  const { code, stdout } = await test(`${rows}two;A;short.fa\nthree;-;lost.fa\n`);
  assert.equal(code, 1);
  assert.match(
    stdout,
    /^two: expected A, found - \(untyped, closest A\)\n {2}a covered 80.\d%, needs 95\n/,
  );
  assert.match(
    stdout,
    /three: expected -, found - \(failed\)\n.*no such file.*\nConcordance: 2\/4 \(50%\)/,
  );
  assertOneLineError(await test(`${rows}two;;A.fasta`), /known.csv:4: the row has no type/);
});

Deno.test("describe shows the types against the targets", async () => {
  using folder = demo();
  const { stdout } = await camlhmpOk(["describe", "."], folder.here);
  assert.equal(stdout, "type\ta\tb\tx\nA\tneeds\t.\texcludes\nB\t.\tneeds\t.\n");
});

Deno.test("the tutorial's commands run, and print what it says they do", async () => {
  using folder = scratch();
  const blocks = [
    ...readFileSync(join(ROOT, "docs/tutorial.md"), "utf8").matchAll(/```(sh|text)\n([^]*?)```/g),
  ];
  const ofKind = (wanted) => blocks.filter(([, kind]) => kind === wanted).map(([, , body]) => body);
  const PATH = [join(ROOT, "bin"), dirname(Deno.execPath()), Deno.env.get("PATH")].join(delimiter);
  const script = `exec 2>&1\n${ofKind("sh").join("")}`;
  const { stdout } = await runOk("bash", ["-e", "-c", script], {
    cwd: folder.root,
    env: { PATH, CAMLHMP: ROOT },
  });
  const squeeze = (text) => text.replace(/[ \t]+/g, " ").replace(/ $/gm, "");
  assert.ok(ofKind("text").length >= 3);
  for (const shown of ofKind("text")) {
    assert.ok(squeeze(stdout).includes(squeeze(shown)), `${shown}\nnot in\n${stdout}`);
  }
});
