import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BLAST_CASES, runBlastCase } from "./support/blast_cases.ts";
import { camlhmpOk } from "./support/camlhmp.ts";
import { corpus, FULL, testWith } from "./support/needs.ts";
import { filesBelow, scratch } from "./support/scratch.ts";

const SLOW_CASE_IN_CI = "pbptyper.SRR8654742";

function withoutVersion(files) {
  return Object.entries(files).map(([name, tsv]) => {
    const rows = tsv.split("\n").map((line) => line.split("\t"));
    const column = rows[0].indexOf("camlhmp_version");
    return [name, rows.map((cells, row) => cells.filter((_, at) => row === 0 || at !== column))];
  });
}

testWith(["corpus"], "the corpus lists 38 cases", () => {
  assert.equal(BLAST_CASES.length, 38);
});

for (const row of BLAST_CASES) {
  if (row.schema === "pbptyper" && row.case !== SLOW_CASE_IN_CI && !FULL) continue;
  testWith(["corpus", "blastn"], `equals Python camlhmp: ${row.case}`, async () => {
    using out = scratch();
    await runBlastCase(row, out.root);
    assert.deepEqual(
      withoutVersion(filesBelow(out.root)),
      withoutVersion(filesBelow(corpus("blast/expected", row.case))),
    );
  });
}

testWith(["corpus"], "extract equals Python camlhmp", async () => {
  using out = scratch();
  const [references, table] = [corpus("extract/references"), corpus("extract/targets.tsv")];
  await camlhmpOk(["extract", "-i", references, "-t", table, "-o", out.root]);
  assert.deepEqual(filesBelow(out.root), filesBelow(corpus("extract/expected")));
});

testWith(["corpus", "blastn"], "blast-thresholds equals Python camlhmp", async () => {
  using out = scratch();
  const input = corpus("blast/schemas/sccmec-partial/targets.fasta");
  const flags = ["-i", input, "-b", "blastn", "--increment", "5", "-o", out.root];
  const { stderr } = await camlhmpOk(["blast-thresholds", ...flags]);
  const expected = readFileSync(corpus("thresholds/sccmec-partial.increment-5.tsv"), "utf8");
  assert.equal(out.read("camlhmp.tsv"), expected);
  assert.match(stderr, /pident>75 and coverage>95/);
  assert.equal(out.read("reference_seqs/mecA.fasta").match(/^>mecA$/gm).length, 2);
});
