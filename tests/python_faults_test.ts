/** One test for each case in which Python camlhmp 1.1.4 is wrong. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { assertOneLineError, camlhmp, camlhmpOk } from "./support/camlhmp.ts";
import { contig, demo, DEMO_YAML, GENES } from "./support/demo.ts";
import { fasta, mutateAt, randomDna } from "./support/dna.ts";
import { corpus, testWith } from "./support/needs.ts";
import { filesBelow, rowsOf } from "./support/scratch.ts";

const FILES = ["-y", "schema.yaml", "-t", "targets.fasta", "-o", "out", "--force"];

async function resultOf(folder, command, input, ...flags) {
  await camlhmpOk([command, ...FILES, "-i", input, ...flags], folder.here);
  return rowsOf(folder.read("out/camlhmp.tsv"))[0];
}

Deno.test("a cut-off gzip file, or prose, is an error and not an untyped sample", async () => {
  using folder = demo();
  folder.write("cut.gz", gzipSync(folder.read("A.fasta")).subarray(0, -40));
  folder.write("note.fasta", "The genome will follow.");
  const run = (input) => camlhmp(["blast-targets", ...FILES, "-i", input], folder.here);
  assertOneLineError(await run("cut.gz"), /cut\.gz: the gzip data is cut off/);
  assertOneLineError(await run("note.fasta"), /note\.fasta: not a FASTA/);
  assert.ok(!existsSync(folder.path("out")));
});

testWith(["blastn"], "paths may hold spaces, quotes and a leading dash", async () => {
  using folder = demo();
  const name = `-my "new" sample's $(touch hacked).fasta`;
  folder.write(name, folder.read("A.fasta"));
  folder.write("my targets.fasta", fasta(GENES));
  assert.equal((await resultOf(folder, "blast-targets", name, "-t", "my targets.fasta")).type, "A");
  assert.ok(!existsSync(folder.path("hacked")));
});

testWith(["blastn"], "a schema needs no engine.type", async () => {
  using folder = demo({ yaml: DEMO_YAML.replace(/engine: .*/, "engine: {tool: blastn}") });
  assert.equal((await resultOf(folder, "blast-targets", "B.fasta")).type, "B");
});

testWith(["corpus", "tblastn"], "tblastn applies --min-pident in targets mode", async () => {
  const yaml =
    "metadata: {id: p}\nengine: {tool: tblastn}\ntargets: 1A_0\ntypes: {name: P, targets: 1A_0}";
  using folder = demo({ yaml });
  const input = corpus("blast/assemblies/SRR8654742.fna.gz");
  const targets = ["-t", corpus("blast/schemas/pbp-partial/targets.fasta")];
  assert.equal((await resultOf(folder, "blast-targets", input, ...targets)).type, "-");
  assert.equal(
    (await resultOf(folder, "blast-targets", input, ...targets, "--min-pident", "94")).type,
    "P",
  );
});

testWith(["blastn"], "--min-pident=90 wins over the schema's value", async () => {
  using folder = demo({ yaml: DEMO_YAML.replace("mode: targets", "params: {min_pident: 100}") });
  folder.write("near.fasta", fasta({ c: contig(mutateAt(GENES.a, [100, 400])) }));
  assert.equal((await resultOf(folder, "blast-targets", "near.fasta")).type, "-");
  const { type, params } = await resultOf(folder, "blast-targets", "near.fasta", "--min-pident=90");
  assert.deepEqual([type, params], ["A", "min-coverage=95;min-pident=90"]);
});

testWith(["blastn"], "the best novel allele is picked by number, not by text", async () => {
  const gene = randomDna(560, 4);
  const targets = {
    a_1: mutateAt(gene, [50, 100, 150, 200, 250, 300, 350, 400]),
    a_2: mutateAt(gene, [200]),
  };
  using folder = demo({ yaml: "metadata: {id: p}\nengine: {tool: blastn}\ntargets: a", targets });
  folder.write("new.fasta", fasta({ c: contig(gene) }));
  const row = await resultOf(folder, "blast-alleles", "new.fasta");
  assert.deepEqual(rowsOf(folder.read("out/camlhmp.blastn.tsv")).map((h) => h.bitscore), [
    "990",
    "1029",
  ]);
  assert.deepEqual([row.a_id, row.a_pident, row.a_bitscore], ["NEW", "99.821", "1029"]);
});

testWith(["blastn"], "two region records with one id are measured apart", async () => {
  const other = randomDna(900, 5);
  using folder = demo({ targets: [["a", other], ...Object.entries(GENES)] });
  folder.write("halves.fasta", fasta({ c1: GENES.a.slice(0, 540), c2: other.slice(450) }));
  assert.equal((await resultOf(folder, "blast-regions", "halves.fasta")).type, "-");
  assert.equal(rowsOf(folder.read("out/camlhmp.details.tsv"))[0].coverage, "60.00");
  assert.equal((await resultOf(folder, "blast-regions", "A.fasta")).coverage, "100.00");
});

testWith(["blastn"], "output lines end in LF", async () => {
  using folder = demo();
  await resultOf(folder, "blast-targets", "A.fasta");
  const files = Object.values(filesBelow(folder.path("out")));
  assert.deepEqual(files.map((text) => /^[^\r]+\n$/.test(text)), [true, true, true]);
});
