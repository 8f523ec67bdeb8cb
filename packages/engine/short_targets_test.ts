import assert from "node:assert/strict";
import { findShortTargets } from "./mod.ts";

Deno.test("primers and probes are short; scraps, genes and a gene's remnants are not", () => {
  const lengths = [["scrap", 17], ["primer", 18], ["probe", 99], ["gene", 100], ["gene", 50], [
    "gene",
    49,
  ]];
  const targets = lengths.map(([id, length]) => ({ id, residues: new Uint8Array(length) }));
  assert.deepEqual([...findShortTargets(targets)], [1, 2, 5]);
});
