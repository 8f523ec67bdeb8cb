import assert from "node:assert/strict";
import { textToResidues } from "@camlhmp/seq";
import { widen } from "./widen.ts";

const STOPS_IN_ALL_FRAMES = "TTAATTAATTAA";
const widened = (bases, start, end, margin) =>
  widen({ contigIndex: 0, start, end }, textToResidues(bases), margin);

Deno.test("widen passes an ORF of any length, and then adds the margin", () => {
  const bases = ["C".repeat(100), "GCA".repeat(4000), "C".repeat(100)].join(STOPS_IN_ALL_FRAMES);
  assert.deepEqual(widened(bases, 6000, 6100, 10), { contigIndex: 0, start: 91, end: 12_134 });
});

Deno.test("widen stops at the ends of the contig", () => {
  assert.deepEqual(widened("C".repeat(500), 200, 300, 0), { contigIndex: 0, start: 1, end: 500 });
  const stops = STOPS_IN_ALL_FRAMES.repeat(10);
  assert.deepEqual(widened(stops, 50, 60, 1000), { contigIndex: 0, start: 1, end: 120 });
});
