import assert from "node:assert/strict";
import { textToResidues, translate } from "@camlhmp/seq";
import { mutateAt, otherStrand, randomDna, seededRandom } from "../../../tests/support/dna.ts";
import { blosum62, KmerIndex, KmerSet, proteinSieve } from "./mod.ts";

const record = (text) => ({ id: "", residues: textToResidues(text) });
const spans = (windows) => windows.map(({ contigIndex, start, end }) => [contigIndex, start, end]);

const codons = (count, seed) =>
  randomDna(4 * count, seed).match(/.../g).filter((codon) => !/TA[AG]|TGA/.test(codon)).slice(
    0,
    count,
  );
const proteinOf = (dna) => ({ id: "", residues: translate(textToResidues(dna)) });

Deno.test("an index gives every shared k-mer in order, and none across an unclear base", () => {
  for (let seed = 0; seed < 96; seed++) {
    const [k, step] = [[4, 7, 9, 16][seed % 4], [1, 1, 13][seed % 3]];
    const references = [randomDna(90, seed), `${randomDna(30, seed + 100)}NGGGGGGGGGGGGGGGG`];
    const text = `${references[1]}N${references[0]}`.slice(seed % 7);
    const [expected, seeds] = [[], []];
    for (let at = 0; at + k <= text.length; at += step) {
      const kmer = text.slice(at, at + k);
      for (const reference of kmer.includes("N") ? [] : [1, 0]) {
        for (let offset = 90; offset >= 0; offset--) {
          if (references[reference].startsWith(kmer, offset)) {
            expected.push([reference, offset, at]);
          }
        }
      }
    }
    new KmerIndex(references.map(textToResidues), k)
      .scan(textToResidues(`A${text}`).subarray(1), (...seed) => seeds.push(seed), step);
    assert.deepEqual(seeds, expected);
  }
  assert.throws(() => new KmerIndex([], 17), /k must be from 1 to 16, found 17/);
});

Deno.test("windows span the whole reference on either strand, padded, clipped and merged", () => {
  const [a, b] = [codons(200, 1).join(""), codons(140, 2).join("")];
  const sample = [
    randomDna(5000, 3) + a + randomDna(150, 4) + otherStrand(b) + randomDna(5000, 5),
    randomDna(3000, 6),
    a.slice(480) + randomDna(3000, 7) + b.slice(0, 120) + randomDna(3000, 8),
  ].map(record);
  const windows = proteinSieve([a, b].map(proteinOf), { padding: 100 }).findWindows(sample);
  assert.deepEqual(spans(windows), [[0, 4901, 6270], [2, 1, 220], [2, 3021, 3640]]);
  assert.deepEqual(windows.map(({ references }) => references), [[0, 1], [0], [1]]);
  assert.ok(windows[0].score > windows[1].score);
});

Deno.test("the protein sieve finds a protein at 45% identity in each frame", () => {
  const gene = codons(300, 1);
  const sieve = proteinSieve([proteinOf(gene.join(""))], { padding: 0 });
  for (let seed = 0; seed < 6; seed++) {
    const random = seededRandom(seed);
    const copy = gene.map((codon) => random() < 0.42 ? codon : gene[Math.floor(random() * 300)]);
    const planted = seed < 3 ? copy.join("") : otherStrand(copy.join(""));
    const contig = randomDna(9000 + seed, 50) + planted + randomDna(9000, 51);
    assert.deepEqual(spans(sieve.findWindows([record(contig)])), [[0, 9001 + seed, 9900 + seed]]);
  }
});

Deno.test("a repeat in both reference and sample gives one window", () => {
  const windows = proteinSieve([record("K".repeat(6000))]).findWindows([
    record("T".repeat(300_000)),
  ]);
  assert.deepEqual(spans(windows), [[0, 1, 300_000]]);
});

Deno.test("BLOSUM62 is looked up by letter", () => {
  const score = ([a, b]) => blosum62()[(a.charCodeAt(0) & 31) << 5 | b.charCodeAt(0) & 31];
  assert.deepEqual(["WW", "IV", "VI", "A*", "**", "UA"].map(score), [11, 3, 3, -4, 1, -1]);
});

Deno.test("a k-mer set counts a read's k-mers on either strand", () => {
  const reference = randomDna(60_000, 1);
  for (const k of [17, 25, 31]) {
    const set = new KmerSet(structuredClone(KmerSet.of([textToResidues(reference)], k).data));
    const read = reference.slice(700, 800);
    const count = (text, ...range) => set.count(new TextEncoder().encode(text), ...range);
    assert.equal(count(read), 101 - k);
    assert.equal(count(`@r\n${otherStrand(read).toLowerCase()}ACGT`, 3, 103), 101 - k);
    assert.equal(count(mutateAt(read, [50])), 101 - 2 * k);
    assert.equal(count(`${read.slice(0, 50)}N${read.slice(50)}`), 102 - 2 * k);
    assert.equal(count(read, 0, 100, 10), Math.ceil((101 - k) / 10));
    assert.ok(count(randomDna(200_000, 2)) < 20);
  }
});
