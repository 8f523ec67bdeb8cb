import assert from "node:assert/strict";
import { explainReads, formatCalls } from "./mod.ts";

const NAME = '=<img src="x">';
const pairs = { total: 12000, unmapped: 0, genome: 11000, other: 0, locus: 1000 };
const verdict = {
  pairs,
  binSize: 500,
  abundances: [{ type: NAME, percent: 62.5, interval: [60.1, 64.8], depth: 40, coverage: 100 }],
  tracks: [{ reference: NAME, length: 1200, depths: [40, null, 0], sharedBins: [0] }],
  sites: [{ site: 1, note: NAME, alleles: [{ bases: "ACGT", types: [NAME], count: 31 }] }],
};

Deno.test("the explanation has the figures, and names stay text", () => {
  const { text } = explainReads(verdict);
  for (const part of ["12,000", "60.1 to 64.8%", "1,200 bases", "<td>31</td>", "&lt;img"]) {
    assert.ok(text.includes(part), part);
  }
  assert.doesNotMatch(text, /<img|NaN|undefined/);
  assert.match(formatCalls(pairs, verdict.abundances), /\n"?'=<img.*\t62\.5%\n$/);
});

Deno.test("an assembly with no locus is explained too", () => {
  const { text } = explainReads({ binSize: 500, abundances: [], tracks: [], sites: [] });
  assert.match(text, /assembly.*No locus/s);
});
