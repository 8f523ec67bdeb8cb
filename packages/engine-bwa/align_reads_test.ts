import assert from "node:assert/strict";
import { mutateAt, otherStrand, randomDna } from "../../tests/support/dna.ts";
import { testWith } from "../../tests/support/needs.ts";
import { scratch } from "../../tests/support/scratch.ts";
import { alignReads, bwaVersion, indexSequences } from "./mod.ts";

const encode = (text) => new TextEncoder().encode(text);
const read = (bases) => ({ bases: encode(bases), qualities: encode("I".repeat(bases.length)) });
const [ONE, OTHER] = [randomDna(2000, 1), randomDna(2000, 2)];

testWith(["bwa"], "each read gets one placement, in order", async () => {
  using folder = scratch();
  await indexSequences([encode(ONE), encode(OTHER)], folder.root);
  const gapped = OTHER.slice(300, 350) + OTHER.slice(353, 403);
  const chimera = ONE.slice(0, 40) + OTHER.slice(1000, 1070);
  const pairs = [
    [read(mutateAt(OTHER.slice(100, 200), [50]).toLowerCase()), read(otherStrand(gapped))],
    [read(""), read(chimera)],
    [read(randomDna(100, 3)), read(ONE.slice(1900))],
  ];
  const found = await Array.fromAsync(alignReads(folder.root, [pairs, []], { paired: true }));
  assert.deepEqual(found.flat().map((p) => p && [p.reference, p.end, p.edits]), [
    ...[[1, 200, 1], [1, 403, 3]],
    ...[null, [1, 1070, 0]],
    ...[null, [0, 2000, 0]],
  ]);
  assert.equal(found[0][1].bases, gapped);
  const { start, clipped } = found[1][1];
  assert.deepEqual([start - clipped[0], clipped[1]], [961, 0]);
  assert.match(await bwaVersion(), /^0\.\d+\.\d+$/);
});

testWith(["bwa"], "a missing index is an error", async () => {
  using folder = scratch();
  const aligned = alignReads(folder.root, [[[read(ONE)]]], { paired: false });
  await assert.rejects(Array.fromAsync(aligned), /bwa failed with exit code 1: .*index/);
});
