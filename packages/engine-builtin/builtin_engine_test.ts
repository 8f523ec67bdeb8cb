import assert from "node:assert/strict";
import { backTranslate, randomText, record } from "../../tests/aligner/plant.ts";
import { mutateAt, otherStrand, randomDna, seededRandom } from "../../tests/support/dna.ts";
import { builtinEngine } from "./mod.ts";

const records = (texts) => texts.map((text, at) => record(`r${at}`, text));
const search = (tool, targets, contigs, options) =>
  builtinEngine.prepare(records(targets), tool).search(records(contigs), options);
const columns = (hits, names) => hits.map((hit) => names.split(" ").map((name) => hit[name]));

const gene = randomDna(900, 1);
const [left, right] = [randomDna(500, 2), randomDna(500, 3)];
const protein = randomText(seededRandom(1), "ACDEFGHIKLMNPQRSTVWY", 200);
const coding = backTranslate(seededRandom(2), protein);

Deno.test("a DNA hit has BLAST's columns, on either strand", async () => {
  const copy = mutateAt(gene.slice(0, 400), [100, 200]) + gene.slice(403);
  const hits = await search("blastn", [gene], [left + copy + right, otherStrand(left + gene)]);
  assert.deepEqual(
    columns(
      hits,
      "sseqid pident qcovs length nident mismatch gapopen qstart qend sstart send bitscore",
    ),
    [
      ["r1", 100, 100, 900, 900, 0, 0, 1, 900, 900, 1, 1663],
      ["r0", 99.444, 100, 900, 895, 2, 1, 1, 900, 501, 1397, 1631],
    ],
  );
});

Deno.test("the pieces of a split target are hits, unless a threshold removes them", async () => {
  const contigs = [left + gene.slice(0, 600), gene.slice(600) + right];
  const spans = async (options) =>
    columns(await search("blastn", [gene], contigs, options), "qstart qend qcovs");
  assert.deepEqual(await spans({}), [[1, 600, 67], [601, 900, 33]]);
  assert.deepEqual(await spans({ minCoverage: 50 }), [[1, 600, 67]]);
});

Deno.test("a short run of N is crossed as mismatches, and a long one ends the hit", async () => {
  const withRun = (length) => gene.slice(0, 400) + "N".repeat(length) + gene.slice(400 + length);
  const hits = await search("blastn", [gene], [withRun(10), withRun(100)]);
  assert.deepEqual(columns(hits, "qstart qend mismatch"), [[1, 900, 10], [1, 400, 0], [
    501,
    900,
    0,
  ]]);
});

Deno.test("a primer is found with a mismatch, which megablast's words would miss", async () => {
  const primer = gene.slice(0, 22);
  const hits = await search("blastn", [primer], [left + mutateAt(primer, [11]) + right]);
  assert.deepEqual(columns(hits, "sstart length nident"), [[501, 22, 21]]);
});

Deno.test("a protein is found in each of the six frames", async () => {
  for (const shift of [0, 1, 2]) {
    const contig = left.slice(shift) + coding + right;
    const hits = await search("tblastn", [protein], [contig, otherStrand(contig)], {
      minCoverage: 90,
    });
    assert.deepEqual(columns(hits, "subjectIndex nident sstart send").sort(), [
      [0, 200, 501 - shift, 1100 - shift],
      [1, 200, 1100, 501],
    ]);
  }
});

Deno.test("a protein hit crosses a gap", async () => {
  const contig = left + coding.slice(0, 300) + coding.slice(312) + right;
  const hits = await search("tblastn", [protein], [contig], { minIdentity: 90, minCoverage: 90 });
  assert.deepEqual(columns(hits, "length nident gapopen pident"), [[200, 196, 1, 98]]);
});

Deno.test("empty, tiny and unknown sequences give no hits", async () => {
  for (const [tool, target] of [["blastn", gene], ["tblastn", protein]]) {
    const odd = ["", "A", "NNNN", "N".repeat(300)];
    const alleles = { groups: odd.map(() => "a"), thresholds: { minIdentity: 0, minCoverage: 0 } };
    assert.deepEqual(await search(tool, [target], odd), []);
    assert.deepEqual(await search(tool, [target], []), []);
    assert.deepEqual(await search(tool, [], [gene]), []);
    assert.deepEqual(await search(tool, odd, ["", "C".repeat(50)]), []);
    assert.deepEqual(await search(tool, odd, ["", "C".repeat(50)], { alleles }), []);
  }
});

Deno.test("a target with a repeat is found whole among repeats, in a bounded number of hits", async () => {
  const cases = [
    ["blastn", randomDna(31, 4), gene, (text) => text],
    ["blastn", "A", gene, (text) => text],
    ["tblastn", protein.slice(0, 17), protein, (text) => backTranslate(seededRandom(3), text)],
  ];
  for (const [tool, unit, unique, toDna] of cases) {
    const target = unique.slice(20, 110) + unit.repeat(100) + unique.slice(110, 200);
    const flank = unit.repeat(200);
    const hits = await search(tool, [target], [toDna(flank + target + flank)]);
    assert.deepEqual(columns(hits, "nident length")[0], [target.length, target.length]);
    assert.ok(hits.length < 300, `${hits.length} hits`);
  }
});

Deno.test("an aborted search rejects, and other tools are refused", async () => {
  const signal = AbortSignal.abort();
  await assert.rejects(search("blastn", [gene], [gene], { signal }), { name: "AbortError" });
  assert.throws(() => builtinEngine.prepare([], "blastx"), /cannot run blastx/);
});

Deno.test("a low-complexity stretch starts no hit, but a hit runs through it", async () => {
  const target = gene.slice(0, 200) + "AT".repeat(50) + gene.slice(200, 400);
  const hits = await search("blastn", [target], [left + "AT".repeat(80) + right, target]);
  assert.deepEqual(columns(hits, "sseqid nident"), [["r1", 500]]);
});
