/** The embedded aligner against what Python camlhmp answered with BLAST+. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BLAST_CASES, runBlastCase } from "../support/blast_cases.ts";
import { assertOneLineError, camlhmp, camlhmpOk } from "../support/camlhmp.ts";
import { corpus, testWith } from "../support/needs.ts";
import { rowsOf, scratch } from "../support/scratch.ts";

/** The columns of a call. Regions' coverages are among them, and must be equal to the digit. */
const CALL = /^(type|targets|coverage|hits|status|missing|.*_id|.*_pident|.*_qcovs|.*comment)$/;

const callsOf = (tsv) =>
  rowsOf(tsv).map((row) => Object.entries(row).filter(([column]) => CALL.test(column)));
const placeOf = ({ evalue: _, bitscore: __, qcovs: ___, ...place }) => Object.values(place).join();

for (const row of BLAST_CASES) {
  testWith(["corpus"], `the embedded aligner agrees with BLAST+: ${row.case}`, async () => {
    using out = scratch();
    await runBlastCase(row, out.root, "--engine", "builtin");
    const both = (file, read) =>
      [out.read(file), readFileSync(corpus("blast/expected", row.case, file), "utf8")].map(read);
    assert.deepEqual(...both("sample.tsv", callsOf));
    if (row.command === "blast-alleles") {
      const close = (tsv) => rowsOf(tsv).filter(({ pident }) => pident >= 80).map(placeOf);
      const [ours, theirs] = both("sample.tblastn.tsv", close);
      const same = new Set(ours).intersection(new Set(theirs)).size;
      // Of thousands of alleles, only those that can change the call are listed.
      const expected = row.schema === "pbptyper"
        ? ours.length
        : Math.max(ours.length, theirs.length);
      assert.ok(ours.length > 0 && same >= 0.995 * expected, `${same} of ${theirs.length}`);
    } else {
      assert.deepEqual(...both("sample.details.tsv", callsOf));
      assert.deepEqual(...both("sample.blastn.tsv", rowsOf));
    }
  });
}

testWith(["corpus"], "with no BLAST+, the commands fall back to the embedded aligner", async () => {
  using out = scratch();
  const schema = corpus("blast/schemas/sccmec");
  const input = corpus("blast/assemblies/type-IVa-AB063172.fasta.gz");
  const bare = { env: { PATH: out.root } };
  const typed = await camlhmpOk(["type", "-s", schema, "-o", out.path("a"), input], bare);
  assert.deepEqual(rowsOf(typed.stdout).map(({ type, engine }) => [type, engine]), [[
    "IV",
    "builtin",
  ]]);
  const flags = ["-i", input, "-y", `${schema}/schema.yaml`, "-t", `${schema}/targets.fasta`];
  const { stderr } = await camlhmpOk(["blast-targets", ...flags, "-o", out.path("b")], bare);
  assert.match(stderr, /blastn is not installed, so the embedded aligner is used/);
  assert.equal(rowsOf(out.read("b/camlhmp.tsv"))[0].type, "IV");
  const forced = await camlhmp([
    "blast-targets",
    ...flags,
    "-o",
    out.path("c"),
    "--engine",
    "blast",
  ], bare);
  assertOneLineError(forced, /blastn was not found on the PATH/);
});
