import assert from "node:assert/strict";
import { readAllele } from "./read_allele.ts";

const inRead = (bases) => `CCGGCCGG${bases}CCGGCCGG`;

Deno.test("only the base at the site decides, whatever is beside it", () => {
  const alleles = ["GCTCATGATAGTTATTTTGCA", "TCTCATGATAATTATTTTGCA"];
  for (const flank of "GTAN") {
    const found = [..."GACTN"].map((base) =>
      readAllele(inRead(`${flank}CTCATGATA${base}TTATTTTGCA`), alleles)
    );
    assert.deepEqual(found, [0, 1, undefined, undefined, undefined]);
  }
});

Deno.test("a run of one base must have the very length of an allele", () => {
  const withRun = (length) => `AATTTGAAAG${"A".repeat(length)}TAAAG`;
  const found = [5, 6, 7, 8].map((n) => readAllele(inRead(withRun(n)), [withRun(6), withRun(7)]));
  assert.deepEqual(found, [undefined, 0, 1, undefined]);
});
