import assert from "node:assert/strict";
import { residuesToText, textToResidues } from "@camlhmp/seq";
import { randomText } from "../../../tests/aligner/plant.ts";
import { run } from "../../../tests/support/camlhmp.ts";
import { seededRandom } from "../../../tests/support/dna.ts";
import { testWith } from "../../../tests/support/needs.ts";
import { seg } from "./seg.ts";

testWith(["segmasker"], "SEG masks what NCBI's segmasker does", async () => {
  const random = seededRandom(1);
  const protein = Array.from(
    { length: 100 },
    (_, at) =>
      randomText(random, "ACDEFGHIKLMNPQRSTVWY", 60) +
      randomText(random, "KESLIGQA".slice(0, 1 + at % 8), 8 + at % 23),
  ).join("");
  const env = { BLAST_USAGE_REPORT: "false" };
  const { stdout } = await run("segmasker", ["-outfmt", "fasta"], {
    stdin: `>p\n${protein}\n`,
    env,
  });
  const expected = stdout.split("\n").slice(1).join("").replace(/[a-z]/g, "X");
  const masked = seg(textToResidues(protein), { window: 12, trigger: 2.2, extension: 2.5 });
  assert.match(expected, /X{20}/);
  assert.equal(residuesToText(masked), expected);
});
