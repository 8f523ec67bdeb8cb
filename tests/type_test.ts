import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { residuesToText, textToResidues, translate } from "@camlhmp/seq";
import { assertOneLineError, camlhmp, camlhmpOk, run } from "./support/camlhmp.ts";
import { contig, demo, DEMO_YAML, GENES } from "./support/demo.ts";
import { fasta, mutateAt, otherStrand } from "./support/dna.ts";
import { sequenceForms } from "./support/formats.ts";
import { ROOT, testWith } from "./support/needs.ts";
import { filesBelow, rowsOf } from "./support/scratch.ts";

const TYPE = ["type", "--schema", "schema.yaml", "-o", "out", "--force"];
const callsIn = ({ stdout }) => rowsOf(stdout).map(({ sample, type }) => `${sample}=${type}`);
const typeIn = async (folder, ...args) => callsIn(await camlhmpOk([...TYPE, ...args], folder.here));

Deno.test("every input gets a row, and a bad one fails alone with its cause", async () => {
  using folder = demo();
  const bad = {
    "empty.fa": ["", /empty/],
    "cut.fa.gz": [gzipSync(fasta(GENES)).subarray(0, 200), /cut off/],
    "page.fa": ["<html>Not found</html>", /HTML/],
    "letter.txt": ["Dear colleague,\nthe genome follows.", /not a FASTA/],
    "reads.fq": ["@r\nACGT\n+\nIIII\n", /reads/],
    "proteins.faa": [">p\nMKLEQFP", /proteins/],
    "packed.fa.xz": [Buffer.from("fd377a585a0000", "hex"), /xz/],
    "gone.fa": [undefined, /no such file/],
  };
  for (const [name, [content]] of Object.entries(bad)) {
    if (content !== undefined) folder.write(name, content);
  }
  const result = await camlhmp([...TYPE, "B.fasta", ...Object.keys(bad), "A.fasta"], folder.here);
  assert.equal(result.code, 1);
  assert.equal(result.stdout, folder.read("out/summary.tsv"));
  assert.match(
    result.stdout,
    /^sample\tschema\tschema_version\ttype\tstatus\tclosest\tproblems\tengine/,
  );
  const rows = rowsOf(result.stdout);
  assert.deepEqual([rows.shift().type, rows.pop().type], ["B", "A"]);
  for (const [name, [, cause]] of Object.entries(bad)) {
    const { type, status, problems } = rows.shift();
    assert.deepEqual([type, status, problems.includes(`${name}: `)], ["-", "failed", true]);
    assert.match(problems, cause);
  }
});

testWith(["blastn"], "files as people have them give one answer, in every command", async () => {
  using folder = demo();
  const id = `gi|1|é#${"x".repeat(1000)}`;
  const forms = Object.entries(sequenceForms([[id, contig("RYKMSWN", GENES.a)], ["c2", "ACGT"]]));
  for (const [name, content] of forms) folder.write(`in/${name}.fasta`, content);
  const results = [];
  for (const engine of ["blast", "builtin"]) {
    await camlhmpOk([...TYPE, "in", "--engine", engine], folder.here);
    results.push(...forms.map(([name]) => folder.read(`out/samples/${name}/demo.blastn.tsv`)));
  }
  folder.write("utf16.yaml", Buffer.from(`\ufeff${DEMO_YAML.replaceAll("\n", "\r\n")}`, "utf16le"));
  folder.write("targets.gz", sequenceForms(Object.entries(GENES)).utf16be);
  const flags = ["-y", "utf16.yaml", "-t", "targets.gz", "-i", "-"];
  await camlhmpOk(["blast-targets", ...flags], {
    ...folder.here,
    stdin: Object.fromEntries(forms).genbank_crlf,
  });
  for (const table of [...results, folder.read("camlhmp.blastn.tsv")]) {
    assert.deepEqual(rowsOf(table).map((h) => [h.qseqid, h.sseqid, h.sstart, h.nident]), [[
      "a",
      id,
      "508",
      "900",
    ]]);
  }
});

Deno.test("folders, lists and sheets name and order their samples", async () => {
  using folder = demo();
  const [a, b] = [folder.read("A.fasta"), folder.read("B.fasta")];
  folder.write("run/z.1.fna.gz", gzipSync(a));
  folder.write("run/no ending", b);
  folder.write("run/._z.1.fna.gz", "left by macOS");
  folder.write("run/list.txt", "# two\r\nz.1.fna.gz\r\n\r\nB.fasta\r\n");
  folder.write(
    "run/sheet.csv",
    Buffer.from('Run 7\nNote;FASTA; Sample\n;z.1.fna.gz;"M\xfcller; 1"\n;;\n', "latin1"),
  );
  assert.deepEqual(await typeIn(folder, "run"), ["no ending=B", "z.1=A"]);
  assert.deepEqual(await typeIn(folder, "run/list.txt", "run/sheet.csv"), [
    "z.1=A",
    "B=B",
    "Müller; 1=A",
  ]);
  folder.write("-dash.fa", a);
  assert.deepEqual(await typeIn(folder, "--", "-dash.fa"), ["'-dash=A"]);
});

Deno.test("several schemas read a pipe once", async () => {
  using folder = demo();
  folder.write("other.yaml", DEMO_YAML.replace("demo", "other").replace("name: A", "name: Z"));
  const script =
    'cat A.fasta | "$0" type -s . -s other.yaml -t <(cat targets.fasta) - <(gzip -c B.fasta)';
  const result = await run("bash", ["-c", script, `${ROOT}/bin/camlhmp`], folder.here);
  assert.deepEqual(
    rowsOf(result.stdout).map(({ type }) => type),
    ["A", "Z", "B", "B"],
    result.stderr,
  );
  assert.equal(rowsOf(result.stdout)[0].sample, "stdin");
});

Deno.test("what would be misread is an error before any work", async () => {
  using folder = demo();
  folder.write("again/A.fna.gz", "");
  folder.write("sheet.tsv", "sample\tpath\nA\tA.fasta\n");
  const fails = async (args, cause) =>
    assertOneLineError(await camlhmp([...TYPE, ...args], folder.here), cause);
  await fails(["A.fasta", "again"], /again\/A.fna.gz: the sample name "A" is also that of A.fasta/);
  await fails(["tmp"], /tmp: the folder has no sequence files/);
  await fails(["sheet.tsv"], /sheet.tsv:1: the header has no column fasta/);
  folder.write("other.csv", "Isolate,Assembly\nA,A.fasta\n");
  await fails(["other.csv"], /other.csv:1: the header has no column sample, fasta/);
  await fails(["-s", ".", "A.fasta"], /the id "demo" is also that of/);
  await fails(["--mode", "reads", "A.fasta"], /cannot run in reads mode/);
  assert.ok(!existsSync(folder.path("out")));
  assertOneLineError(
    await camlhmp([...TYPE, "-o", "", "A.fasta"], folder.here),
    /name is empty/,
    2,
  );
  assertOneLineError(await camlhmp([...TYPE, "--jobs", "0", "A.fasta"]), /whole number/, 2);
});

Deno.test("rows and files are the same for any --jobs, and hostile names stay text", async () => {
  using folder = demo();
  const names = [
    "../../up",
    "=1+1",
    "a\tb",
    "..",
    "x".repeat(400),
    ...Array.from({ length: 9 }, (_, n) => `s${n}`),
  ];
  folder.write(
    "sheet.csv",
    `sample,fasta\n${names.map((n, at) => `"${n}",${"AB"[at % 2]}.fasta\n`).join("")}`,
  );
  const before = Object.keys(filesBelow(folder.root));
  const calls = await typeIn(folder, "sheet.csv", "--jobs", "1");
  assert.deepEqual(calls.slice(0, 4), ["../../up=A", "'=1+1=B", "a b=A", "..=B"]);
  const one = filesBelow(folder.path("out"));
  await typeIn(folder, "sheet.csv", "--jobs", "4");
  assert.deepEqual(filesBelow(folder.path("out")), one);
  assert.equal(Object.keys(one).length, 3 + 5 * names.length);
  assert.deepEqual(
    Object.keys(filesBelow(folder.root)).filter((name) => !name.startsWith("out/")),
    before,
  );
});

Deno.test("a result holds its evidence, checksums and matched sequences", async () => {
  using folder = demo();
  const allele = mutateAt(GENES.a, [450]);
  const path = folder.write("S.fa", fasta([["c", "ACGT"], ["c", contig(otherStrand(allele))]]));
  const { stderr } = await camlhmpOk([...TYPE, "S.fa", "--min-pident", "90"], folder.here);
  assert.match(stderr, /warning: S.fa: repeated contig id c/);
  const record = JSON.parse(folder.read("out/results.jsonl"));
  const sum = (file) => createHash("sha256").update(readFileSync(file)).digest("hex");
  assert.deepEqual(record.inputs, [{ path: "S.fa", sha256: sum(path) }]);
  assert.equal(record.schema.sha256, sum(folder.path("schema.yaml")));
  assert.equal(record.schema.referencesSha256, sum(folder.path("targets.fasta")));
  assert.deepEqual([record.formatVersion, record.engine], [1, "builtin"]);
  assert.deepEqual(record.thresholds, { minIdentity: 90, minCoverage: 95 });
  const matches = `>a c:501-1400(-) a:1-900 identity=99.889\n${allele}\n`;
  assert.equal(folder.read("out/samples/S/demo.matches.fasta"), matches);
});

testWith(
  ["blastn"],
  "a gene broken by the assembly is probable, and one cut short is not",
  async () => {
    using folder = demo();
    const [head, tail] = [GENES.a.slice(0, 500), GENES.a.slice(500)];
    folder.write("broken.fa", fasta({ c1: contig() + head, c2: otherStrand(tail + contig()) }));
    folder.write("cut.fa", fasta({ c1: contig(head), c2: tail + contig() }));
    for (const engine of ["blast", "builtin"]) {
      const { stdout } = await camlhmpOk(
        [...TYPE, "broken.fa", "cut.fa", "--engine", engine],
        folder.here,
      );
      const [broken, cut] = rowsOf(stdout);
      assert.deepEqual([broken.type, broken.status, broken.problems], [
        "A",
        "probable",
        "a split over 2 contigs",
      ]);
      assert.deepEqual([cut.status, cut.closest], ["untyped", "A"]);
      assert.match(cut.problems, /^a covered 5\d\.\d%, needs 95$/);
    }
  },
);

testWith(["script"], "a terminal gets a progress bar and an aligned table", async () => {
  using folder = demo();
  const command = `"${ROOT}/bin/camlhmp" type -s . A.fasta B.fasta missing.fa`;
  const { stdout } = await run("script", ["-qec", command, "/dev/null"], folder.here);
  assert.match(stdout, /0\/3 samples, .* left/);
  assert.match(stdout, /^A {8}demo {4}A {5}typed\r$/m);
  assert.ok(stdout.includes("error: missing failed"), "NO_COLOR leaves errors plain");
});

testWith(
  ["tblastn"],
  "an exact protein allele is named though its end is of low complexity",
  async () => {
    const gene = "CAA".repeat(14) +
      GENES.a.match(/.../g).filter((codon) => !/TA[AG]|TGA/.test(codon)).join("");
    const protein = residuesToText(translate(textToResidues(gene)));
    const targets = { a_1: `N${protein.slice(1)}`, a_2: protein };
    using folder = demo({
      yaml: "metadata: {id: p}\nengine: {tool: tblastn}\ntargets: a",
      targets,
    });
    folder.write("exact.fa", fasta({ c: contig(otherStrand(gene)) }));
    folder.write("new.fa", fasta({ c: contig(`GAA${gene.slice(3)}`) }));
    for (const engine of ["blast", "builtin"]) {
      const calls = await typeIn(
        folder,
        "exact.fa",
        "new.fa",
        "--min-coverage",
        "90",
        "--engine",
        engine,
      );
      assert.deepEqual(calls, ["exact=2", "new=NEW"]);
    }
  },
);
