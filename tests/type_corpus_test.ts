import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { camlhmpOk } from "./support/camlhmp.ts";
import { corpus, testWith } from "./support/needs.ts";
import { rowsOf, scratch } from "./support/scratch.ts";

const table = (...path) => rowsOf(readFileSync(corpus(...path), "utf8"));

async function typeCorpus(schema, inputs, flags) {
  using out = scratch();
  const paths = inputs.map((input) => corpus("blast/assemblies", input));
  const args = ["type", "-s", corpus("blast/schemas", schema), "-o", out.root, ...flags, ...paths];
  return rowsOf((await camlhmpOk(args)).stdout);
}

/** Python camlhmp's answer in the words of `camlhmp type`. */
function expectedType(row) {
  if (row.type === "multiple") return row.comment.split(": ")[1].replaceAll(", ", "/");
  return row.type ??
    Object.keys(row).filter((key) => key.endsWith("_id")).map((key) => row[key]).join(":");
}

testWith(
  ["corpus"],
  "no corpus case that is typed changes its type, and modes are inferred",
  async () => {
    let compared = 0;
    for (const cases of Map.groupBy(table("blast/cases.tsv"), (c) => c.schema + c.flags).values()) {
      const { schema, flags } = cases[0];
      const rows = await typeCorpus(
        schema,
        cases.map(({ input }) => input),
        flags.split(" ").filter(Boolean),
      );
      for (const [index, { case: name, command }] of cases.entries()) {
        assert.equal(`blast-${rows[index].mode}`, command, name);
        const expected = expectedType(table("blast/expected", name, "sample.tsv")[0]);
        assert.equal(rows[index].type, name.includes("usa300") ? "IV" : expected, name);
        compared++;
      }
    }
    assert.equal(compared, 38);
  },
);

testWith(
  ["corpus", "blastn"],
  "a split IS431 is probable, and a near miss is explained",
  async () => {
    for (const engine of ["blast", "builtin"]) {
      const inputs = ["usa300_contigs.fasta.gz", "type-IIb-AB127982.fasta.gz"];
      const [draft, partial] = await typeCorpus("sccmec", inputs, ["--engine", engine]);
      assert.deepEqual([draft.type, draft.status, draft.engine], ["IV", "probable", engine]);
      assert.match(draft.problems, /^IS431 split over \d contigs$/);
      assert.deepEqual([partial.type, partial.status, partial.closest], ["-", "untyped", "II"]);
      assert.equal(
        partial.problems,
        "IS431 not found; mecA not found; mecR1 covered 46.1%, needs 95",
      );
    }
  },
);
