import assert from "node:assert/strict";
import { reverseComplement, textToResidues, translate } from "@camlhmp/seq";
import { randomDna } from "../../../../tests/support/dna.ts";
import { genesOfAnnotation } from "./genes_of_annotation.ts";
import { genesOfProteins } from "./genes_of_proteins.ts";
import { openFrames } from "./open_frames.ts";
import { SAMPLE_BASES, trainingSample } from "./training_sample.ts";

const record = (id, letters, rest) => ({ id, residues: textToResidues(letters), ...rest });

function placesOf(...headers) {
  const records = headers.map((header) => {
    const [id, ...words] = header.split(" ");
    return record(id, "MK*", { description: words.join(" ") });
  });
  return genesOfProteins(records).genes.map(({ place: p }) =>
    p && `${p.contigIndex} ${p.contig}:${p.openStart ? "<" : ""}${p.start}-${p.end}${p.strand}`
  );
}

Deno.test("headers place proteins, and never merge two contigs", () => {
  assert.deepEqual(
    placesOf("n_1_1 # 3 # 98 # -1 # ID=1_1;partial=10", "n_1_1 # 5 # 70 # 1 # ID=2_1;partial=00"),
    ["0 n_1:<3-98-", "1 n_1:5-70+"],
  );
  assert.deepEqual(
    placesOf(
      "lcl|NC_1.1_prot_WP_9.1_1 [gene=a] [location=complement(join(10..50,50..99))]",
      "lcl|NC_1.1_prot_2 [location=join(90001..90900,1..30)]",
    ),
    ["0 NC_1.1:10-99-", "0 NC_1.1:90001-90900+"],
  );
  assert.deepEqual(
    placesOf("a [location=500..800]", "b [location=790..990]", "c [location=1..90]"),
    ["0 contig_1:500-800+", "0 contig_1:790-990+", "1 contig_2:1-90+"],
  );
  assert.deepEqual(placesOf("a [location=500..800]", "b"), [undefined, undefined]);
});

Deno.test("a CDS is translated when it has to be, and a broken one is left out", () => {
  const cds = (location, ...qualifiers) => ({ key: "CDS", location, qualifiers });
  const warnings = [];
  const proteinsOf = (...features) =>
    genesOfAnnotation([record("c", "CATGAAATAA", { features })], "a.gbk", (w) => warnings.push(w))
      .genes.map(({ protein }) => new TextDecoder().decode(protein));
  assert.deepEqual(
    proteinsOf(
      cds("2..10", ["translation", "MW*"]),
      cds("2..10", ["pseudo", ""]),
      cds("<1..10", ["codon_start", "2"], ["pseudo", ""]),
      cds("complement(1..6)"),
      cds("X1.1:1..9"),
    ),
    ["MW", "MK", "FM"],
  );
  assert.match(warnings.join(), /a\.gbk: left out a CDS of c/);
  assert.throws(() => proteinsOf(cds("2..13")), /a\.gbk: the CDS 2\.\.13 lies past the end of c/);
});

Deno.test("open frames are all six translations between stops, each at its place", () => {
  const strands = (bases) => [bases, reverseComplement(bases)];
  const text = (residues) => new TextDecoder().decode(residues);
  for (const [length, shortest] of [[3001, 10], [3001, 1], [9000, 30.25], [30, 10], [2, 10]]) {
    const contig = record("c", randomDna(length, 1));
    const expected = strands(contig.residues)
      .flatMap((bases) => [0, 1, 2].flatMap((at) => text(translate(bases.subarray(at))).split("*")))
      .filter(({ length }) => length >= shortest).map((protein) => protein.slice(-40));
    const frames = openFrames([contig], { shortest, longest: 40 });
    assert.deepEqual(frames.map(({ protein }) => text(protein)), expected);
    for (const { start, end, protein } of frames) {
      const there = strands(contig.residues.subarray(start - 1, end));
      assert.ok(there.map((bases) => text(translate(bases))).includes(text(protein)));
    }
  }
});

Deno.test("the training sample has one size, however the genome is cut", () => {
  for (const length of [2_000_000, 50_000, 800]) {
    const contigs = Array.from(
      { length: 2_000_000 / length },
      () => record("c", "A".repeat(length)),
    );
    const bases = trainingSample(contigs).reduce((sum, { residues }) => sum + residues.length, 0);
    assert.equal(bases, SAMPLE_BASES);
  }
});
