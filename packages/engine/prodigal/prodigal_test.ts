import assert from "node:assert/strict";
import { join } from "node:path";
import { readAssembly, residuesToText, sliceSpan, translate } from "@camlhmp/seq";
import { ROOT, testWith } from "../../../tests/support/needs.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { callGenes, readGeneModel, trainGeneModel } from "./mod.ts";

const [record] = await readAssembly(join(ROOT, "examples/sccmec/assemblies/N315.fasta.gz"));
const contig = { id: "gi|7 # odd", residues: record.residues.subarray(0, 25_000) };

testWith(["prodigal"], "a saved model calls the genes that self-training does", async () => {
  using folder = scratch();
  const { trainingFile } = await trainGeneModel([contig]);
  const model = await readGeneModel(folder.write("model.trn", trainingFile));
  const genes = await callGenes([contig], { model });
  assert.ok(genes.length > 15);
  assert.deepEqual(genes, await callGenes([contig], { model: "self" }));
  for (const gene of genes.filter(({ openStart, openEnd }) => !openStart && !openEnd)) {
    const translated = residuesToText(translate(sliceSpan(contig.residues, gene)));
    assert.equal(`${residuesToText(gene.protein)}*`, `M${translated.slice(1)}`);
  }

  const longest = genes.reduce((a, b) => b.protein.length > a.protein.length ? b : a);
  const middle = longest.start + 600;
  const cut = { id: "cut", residues: contig.residues.subarray(0, middle) };
  const empty = { id: "empty", residues: new Uint8Array() };
  const last = (await callGenes([empty, cut], { model })).at(-1);
  assert.deepEqual([last.contigIndex, last.openEnd], [1, true]);
  assert.ok((await callGenes([cut], { model, closedEnds: true })).every((gene) => !gene.openEnd));

  const gapped = { id: "gapped", residues: contig.residues.slice().fill(78, middle, middle + 60) };
  const spansGap = ({ start, end }) => start < middle && end > middle + 60;
  assert.ok((await callGenes([gapped], { model })).some(spansGap));
  assert.ok(!(await callGenes([gapped], { model, maskUnknown: true })).some(spansGap));

  const junk = [
    [trainingFile.subarray(0, 1000), /it has 1000 bytes/],
    [new Uint8Array(trainingFile.length).fill(65), /header is damaged/],
    [trainingFile.slice().fill(0, 100_000), /weights are damaged/],
  ];
  for (const [bytes, cause] of junk) {
    const reading = readGeneModel(folder.write("junk.bin", bytes));
    await assert.rejects(reading, /junk\.bin: not a Prodigal training file/);
    await assert.rejects(reading, cause);
  }
});

testWith(["prodigal"], "too little to train on is an error, and nothing has no genes", async () => {
  const short = { id: "short", residues: contig.residues.subarray(0, 5000) };
  await assert.rejects(callGenes([short], { model: "self" }), /must be 20000 characters/);
  assert.deepEqual(await callGenes([], { model: "self" }), []);
});
