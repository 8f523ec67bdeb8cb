import assert from "node:assert/strict";
import { parseSchema } from "@camlhmp/schema";
import { classifyLocus } from "./mod.ts";

const SCHEMA = parseSchema(`
metadata: {id: demo}
engine: {mode: locus, references: genes.fasta}
regions: [{name: I, genes: [x, y]}, {name: II, genes: [a1, a2, b1, b2, s, c]}]
types:
  - {name: A, genes: [a1, a2]}
  - {name: B, genes: [b1, b2]}
  - {name: C, genes: [s, c]}
  - {name: D, genes: [s]}
insertion_sequences: [IS]
not_found: none`);

/** A hit of a 1,000-base reference. Contigs are 100 kb apart, so 100,001 starts the second. */
function hit(name, at, length = 1000, identity = 100) {
  const start = at % 100_000;
  const matches = Math.round(length * identity / 100);
  const place = { contigIndex: Math.floor(at / 100_000), start, end: start + length - 1 };
  const bitscore = 0.9 * (5 * matches - 3 * length);
  return { name, ...place, strand: "+", length, matches, referenceLength: 1000, bitscore };
}

/** Each ORF is given as its hit, or as a list of hits. */
function classify(orfs, contigHits = []) {
  const verdict = classifyLocus(SCHEMA, {
    contigs: ["c10", "c9", "c11"].map((id) => ({ id, length: 99_000 })),
    orfs: orfs.map((hits) => ({ ...[hits].flat()[0], hits: [hits].flat() })),
    contigHits,
  });
  const marks = { complete: "", truncated: "*", no_orf: "^" };
  const genes = verdict.contigs.flatMap((contig) => contig.genes);
  return { ...verdict, genes: genes.map(({ name, state }) => name + marks[state]).join(" ") };
}

const whole = (at = 50_001) => ["x", "y", "a1", "a2"].map((name, n) => hit(name, at + 1000 * n));
const [X, Y, A1, A2] = whole();

Deno.test("a gene is complete from exactly the thresholds", () => {
  assert.equal(classify([hit("x", 1, 800, 70)]).genes, "x");
  for (const weak of [hit("x", 1, 799), hit("x", 1, 1000, 69.9)]) {
    assert.equal(classify([weak]).type, "none");
  }
});

Deno.test("a locus with no complete gene is not found, but says how near it came", () => {
  const { type, status, closest, problems } = classify([hit("b2", 1, 600), hit("x", 2000, 300)]);
  assert.deepEqual([type, status, closest], ["none", "untyped", "B"]);
  assert.match(problems[0], /the best ORF, of b2, covers 60%, needs 80$/);
});

Deno.test("a short fragment counts anywhere, but only for a scarce gene", () => {
  assert.equal(classify([X, A1, A2, hit("y", 250_000, 60, 80)]).genes, "x a1 a2 y*");
  assert.equal(classify([X, A1, A2, hit("y", 250_000, 59)]).genes, "x a1 a2");
  assert.equal(classify([X, A1, A2, hit("y", 250_000, 100, 79)]).genes, "x a1 a2");
  assert.equal(classify([...whole(), hit("y", 250_000, 100)]).genes, "x y a1 a2");
});

Deno.test("a strong fragment counts near the locus, or at an end if the locus is near one", () => {
  const found = (locusAt, at) =>
    classify([...whole(locusAt), hit("y", at, 200)]).genes.includes("*");
  assert.deepEqual([found(50_001, 59_000), found(50_001, 59_001)], [true, false]);
  assert.deepEqual([found(7000, 102_000), found(7001, 102_000)], [true, false]);
  assert.deepEqual([found(7000, 102_001), found(7000, 196_802)], [false, true]);
});

Deno.test("a match without an ORF is not also missing, and must lie outside the genes", () => {
  const { genes, regions, attributes } = classify([X, A1, A2], [Y, hit("x", 56_000)]);
  assert.deepEqual([genes, regions[0].missing], ["x y^ a1 a2", []]);
  assert.deepEqual(attributes, ["full_gene_complement", "matches_without_orfs"]);
  assert.deepEqual(classify([X, A1, A2], [hit("y", X.start, 500)]).problems, ["missing y"]);
});

Deno.test("a shared gene follows its neighbours, else genes elsewhere, else its score", () => {
  const shared = [hit("a1", 52_001), hit("b1", 52_001, 1000, 85)];
  assert.equal(classify([shared, hit("b2", 53_001), hit("a2", 250_000)]).genes, "b1 b2 a2");
  assert.equal(classify([shared, hit("b2", 250_000)]).genes, "b1 b2");
  assert.equal(classify([shared, hit("b2", 53_001, 300)]).genes, "b1 b2*");
  assert.equal(classify([shared]).type, "A");
});

Deno.test("a shared gene that just fails its own type's reference adds no second type", () => {
  const { type, genes } = classify([[hit("a1", 1, 810), hit("b1", 1, 700, 85)], hit("b2", 1001)]);
  assert.deepEqual([type, genes], ["B", "b1* b2"]);
  const remote = [hit("a1", 1, 1000, 76), hit("b1", 1, 1000, 66)];
  assert.equal(classify([remote, hit("b2", 1001, 500)]).type, "B");
  const unlike = [hit("a1", 1), hit("b1", 1, 1000, 66)];
  assert.equal(classify([unlike, hit("b2", 1001)]).type, "A/B");
});

Deno.test("a tie is ambiguous, unless one type only lacks more genes", () => {
  const tied = classify([[hit("a1", 1), hit("b1", 1)]]);
  assert.deepEqual([tied.type, tied.status], ["A/B", "ambiguous"]);
  assert.equal(classify([X, Y, hit("s", 52_001)]).type, "D");
  assert.equal(classify([X, Y, hit("s", 52_001), hit("c", 53_001)]).type, "C");
});

Deno.test("a fragment gives a type only when no complete gene does", () => {
  const stray = classify([...whole(), hit("b2", 55_000, 300)]);
  assert.deepEqual([stray.type, stray.status], ["A", "probable"]);
  assert.deepEqual(stray.regions[1].expected, ["a1", "a2"]);
  assert.deepEqual(stray.problems, ["a fragment of b2, which belongs to another type"]);
  assert.equal(classify([X, Y, hit("b2", 55_000, 300)]).type, "B");
  assert.equal(classify([X, Y], [hit("b2", 55_000)]).type, "B");
});

Deno.test("a gene is duplicated beyond 1.5 lengths, unless both copies are at contig ends", () => {
  const isDuplicated = (...orfs) => classify(orfs).attributes.includes("duplicated");
  assert.equal(isDuplicated(X, hit("x", X.end + 1501)), false);
  assert.equal(isDuplicated(X, hit("x", X.end + 1502)), true);
  assert.equal(isDuplicated(X, hit("x", 100_001)), true);
  assert.equal(isDuplicated(hit("x", 98_000), hit("x", 100_001)), false);
});

Deno.test("an insertion sequence is counted once for each place near the locus", () => {
  const counted = [hit("IS", 55_000), hit("IS", 55_100, 400), hit("IS", 55_990)];
  const ignored = [hit("IS", 70_000), hit("IS", 48_000, 199), hit("IS", 100_001)];
  const { insertionSequences } = classify(whole(), [...counted, ...ignored]);
  assert.deepEqual(insertionSequences, [{ name: "IS", count: 2 }]);
});

Deno.test("contigs are in order of id, whatever their order in the sample", () => {
  const { contigs } = classify([X, hit("y", 150_000), hit("a1", 250_000)]);
  assert.deepEqual(contigs.map(({ id }) => id), ["c9", "c10", "c11"]);
});
