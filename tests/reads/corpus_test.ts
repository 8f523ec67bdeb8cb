import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { camlhmpOk, run } from "../support/camlhmp.ts";
import { corpus, FULL, testWith } from "../support/needs.ts";
import { rowsOf, scratch } from "../support/scratch.ts";

const QUICK = [
  "single-15B",
  "single-18C",
  "pair-19F-01",
  "pair-08-19A",
  "close-06A-06B",
  "no-capsule",
];
const GROUP_OF = { "15B": "15B/15C" };
const COUNTS = ["NumUnmapped", "NumGenome", "NumOther", "NumCapsule"];

const expected = (name) => readFileSync(corpus("reads/expected", name), "utf8");
const rowsIn = (text) => text.match(/^[^#\n].*/gm)?.map((line) => line.split("\t")) ?? [];
const countsIn = (text) =>
  Object.fromEntries([...text.matchAll(/^##(Num\w+)=(\d+)$/gm)].map(([, key, n]) => [key, +n]));

function assertCalls(text, { name, truth }) {
  const calls = new Map(rowsIn(text).map(([type, percent]) => [type, parseFloat(percent)]));
  const tolerance = name === "close-06A-06B" ? 8 : 2;
  for (const [type, percent] of truth ? truth.split(",").map((one) => one.split("=")) : []) {
    const called = GROUP_OF[type] ?? type;
    assert.ok(Math.abs(calls.get(called) - percent) <= tolerance, `${truth} gave\n${text}`);
    calls.delete(called);
  }
  assert.deepEqual([...calls], []);
  const counts = countsIn(text);
  assert.equal(COUNTS.reduce((sum, key) => sum + counts[key], 0), counts.NumReads);
}

function assertCountsNear(text, reference) {
  const [ours, theirs] = [text, reference].map(countsIn);
  assert.equal(ours.NumReads, theirs.NumReads);
  for (const key of COUNTS) assert.ok(Math.abs(ours[key] - theirs[key]) < ours.NumReads / 100, key);
}

function assertSameBins(text, reference, { truth }) {
  assert.deepEqual(text.match(/^#(#file|S).*/gm), reference.match(/^#(#file|S).*/gm));
  const [ours, theirs] = [text, reference].map(rowsIn);
  const layout = (rows) => rows.map((row) => row.toSpliced(4, 2));
  assert.deepEqual(layout(ours), layout(theirs));
  // BWA deals reads that fit several loci out at random, so only the true loci compare bin by bin.
  const total = (rows) => rows.reduce((sum, row) => sum + Number(row[4]), 0);
  assert.ok(Math.abs(total(ours) / total(theirs) - 1) < 0.03);
  const bins = [...theirs.keys()].filter((at) => truth.includes(`${theirs[at][1]}=`));
  for (const column of [4, 5]) {
    const sum = (of) =>
      bins.reduce((sum, at) => sum + of(+theirs[at][column], +ours[at][column]), 0);
    assert.ok(sum((a, b) => Math.abs(a - b)) < 0.03 * sum((a) => a));
  }
}

testWith(["corpus", "bwa", "art_illumina"], "SeroCall's database, imported", async (test) => {
  using folder = scratch();
  const env = { CAML_CACHE: folder.path("cache"), CAML_SEROCALL_DB: folder.path("schema") };
  const importing = ["import", "serocall", corpus("reads/db"), "-o", env.CAML_SEROCALL_DB];
  assert.match((await camlhmpOk(importing, { env })).stderr, /95 types.*step 3 of 3/s);

  const mixtures = rowsOf(readFileSync(corpus("reads/mixtures.tsv"), "utf8"));
  for (const mixture of mixtures.filter(({ name }) => FULL || QUICK.includes(name))) {
    await test.step(mixture.name, async () => {
      const { name, seed, components } = mixture;
      const simulated = await run(
        corpus("../tools/simulate-reads"),
        [folder.path("run"), seed, ...components.split(" ")],
        { cwd: corpus("reads") },
      );
      assert.equal(simulated.code, 0, simulated.stderr);
      const reads = [1, 2].map((mate) => folder.path(`run_R${mate}.fastq.gz`));
      await camlhmpOk(["serocall", "-t", "1", "-o", folder.path(name), ...reads], { env });
      const calls = folder.read(`${name}_calls.txt`);
      assertCalls(calls, mixture);
      if (/^(genome-12F|pair-19F-01)$/.test(name)) {
        assertCountsNear(calls, expected(`${name}_calls.txt`));
      }
      if (name !== "pair-19F-01") return;
      assertSameBins(folder.read(`${name}_counts.txt`), expected(`${name}_counts.txt`), mixture);
    });
  }

  await test.step("real assemblies, one of another species", async () => {
    const assemblies = ["SRR8654742", "SRR2912551", "smitis"]
      .map((name) => corpus(`blast/assemblies/${name}.fna.gz`));
    const flags = ["--schema", env.CAML_SEROCALL_DB, "-j", "1", "-o", folder.path("out")];
    const { stdout } = await camlhmpOk(["type", ...flags, ...assemblies], { env });
    assert.deepEqual(rowsOf(stdout).map(({ type }) => type), ["12F", "05", "-"]);
  });
});
