import assert from "node:assert/strict";
import { parseSchema } from "@camlhmp/schema";
import * as fc from "fast-check";
import { classifyAlleles, classifyRegions, classifyTargets } from "../mod.ts";

const schemaFor = (tool) =>
  parseSchema(`metadata: {id: t}\nengine: {tool: ${tool}}\ntargets: [a, b, x]
types: [{name: A, targets: a, excludes: x}, {name: AB, targets: [b, x]}]`);
const SCHEMA = schemaFor("blastn");

/** Bases `from` to `to` of a 1000-base target, starting at base `at` of a 5000-base contig. */
function hit(qseqid, from = 1, to = 1000, { at = 2001, identity = 100, minus, ...rest } = {}) {
  const length = to - from + 1;
  const [sstart, send] = minus ? [at + length - 1, at] : [at, at + length - 1];
  const nident = Math.round(length * identity / 100);
  const place = { sseqid: "c", slen: 5000, sstart, send };
  return {
    qseqid,
    qlen: 1000,
    qstart: from,
    qend: to,
    length,
    nident,
    bitscore: nident,
    ...place,
    ...rest,
  };
}
const split = (name, gap = 0) => [
  hit(name, 1, 600, { at: 4401 - gap, sseqid: "left" }),
  hit(name, 601, 1000, { at: 4601, minus: true, sseqid: "right" }),
];
const callOf = (
  { type, status, closest, problems },
) => [type, status, closest, problems.join("; ")];
const targets = (hits, thresholds) => callOf(classifyTargets(SCHEMA, hits, thresholds));

Deno.test("a near miss shows its figures, never rounded up to the threshold", () => {
  assert.deepEqual(targets([]), ["-", "untyped", "", "no target of any type found"]);
  assert.deepEqual(targets([hit("a", 1, 21)]), targets([]));
  assert.equal(targets([hit("a", 1, 884)])[3], "a covered 88.4%, needs 95");
  assert.equal(targets([hit("a", 1, 999, { nident: 949 })])[3], "a identity 94.9%, needs 95");
  assert.deepEqual(targets([hit("a"), hit("x")]), ["-", "untyped", "AB", "b not found"]);
  const only = { ...SCHEMA, types: SCHEMA.types.slice(0, 1) };
  assert.deepEqual(classifyTargets(only, [hit("a"), hit("x")]).problems, ["x found, excludes A"]);
});

Deno.test("coverage is judged as BLAST's filter judges it", () => {
  const passes = (to, minCoverage) => targets([hit("a", 1, to)], { minCoverage })[1] === "typed";
  assert.deepEqual([passes(944, 95), passes(945, 95), passes(999, 100)], [false, true, false]);
});

Deno.test("pieces at contig ends make a probable call, on either strand", () => {
  for (const gap of [0, 10]) {
    assert.deepEqual(targets(split("a", gap)), ["A", "probable", "", "a split over 2 contigs"]);
  }
  assert.equal(classifyTargets(SCHEMA, split("a")).types[0].passes, false);
});

Deno.test("what is not a break in the assembly is never split", () => {
  const [left, right] = split("a");
  const cases = {
    "stops inside a contig": split("a", 11),
    "the contig ends on the wrong side": [left, hit("a", 601, 1000, { at: 4601 })],
    "too distant": [left, { ...right, nident: 360 }],
    "pieces of two references": [{ ...left, queryIndex: 0 }, { ...right, queryIndex: 1 }],
    "two copies, each a little short": [hit("a", 1, 992), hit("a", 9, 1000)],
    "the same half twice": [left, { ...left, sseqid: "other" }],
  };
  for (const [name, hits] of Object.entries(cases)) {
    assert.equal(targets(hits, { minCoverage: 100 })[1], "untyped", name);
  }
});

Deno.test("the slack of a protein target is 10 bases, not 10 residues", () => {
  const statusFrom = (qstart) => {
    const [left, right] = split("a");
    return classifyTargets(schemaFor("tblastn"), [{ ...left, qstart }, right]).status;
  };
  assert.deepEqual([statusFrom(4), statusFrom(5)], ["probable", "untyped"]);
});

Deno.test("fragments among a sample's proteins are not split", () => {
  assert.equal(classifyTargets(schemaFor("blastp"), split("a")).status, "untyped");
});

Deno.test("split excludes count", () => {
  assert.equal(targets([hit("a"), ...split("x")])[1], "untyped");
  assert.deepEqual(targets([hit("a"), hit("b"), ...split("x")]).slice(0, 2), ["AB", "probable"]);
});

Deno.test("several passing types are ambiguous", () => {
  const types = ["a", "b"].map((name) => ({ name, targets: [name], excludes: [] }));
  const verdict = classifyTargets({ ...SCHEMA, types }, [hit("b"), hit("a")]);
  assert.deepEqual(callOf(verdict), ["a/b", "ambiguous", "", "several types pass: a, b"]);
});

Deno.test("a region's coverage is the union of its hits, for its best record", () => {
  const ranges = fc.array(fc.tuple(fc.integer({ min: 1, max: 700 }), fc.nat(299), fc.nat(1)));
  fc.assert(
    fc.property(ranges, (ranges) => {
      const covered = [new Set(), new Set()];
      const hits = ranges.map(([from, more, queryIndex]) => {
        for (let base = from; base <= from + more; base++) covered[queryIndex].add(base);
        return hit("a", from, from + more, { queryIndex });
      });
      const { coverage } = classifyRegions(SCHEMA, hits).targets[0].counted;
      assert.equal(Math.round(coverage * 10), Math.max(covered[0].size, covered[1].size));
    }),
    { seed: 1 },
  );
});

Deno.test("a region that only the identity keeps out says so", () => {
  const verdict = classifyRegions(SCHEMA, [
    hit("a", 1, 100),
    hit("a", 101, 1000, { identity: 91 }),
  ]);
  const why = "a covered 10.0%, needs 95 (100.0% with hits of identity 91.0%, needs 95)";
  assert.deepEqual(callOf(verdict), ["-", "untyped", "A", why]);
});

Deno.test("alleles are exact, new, several or missing", () => {
  const alleles = (...hits) => callOf(classifyAlleles(SCHEMA, hits)).slice(0, 3);
  const rest = [hit("b_01"), hit("b_01", 1, 1000, { sseqid: "copy" }), hit("x_n7")];
  assert.deepEqual(alleles(hit("a_1", 1, 999), hit("a_2"), ...rest), ["2:01:n7", "typed", ""]);
  assert.deepEqual(alleles(hit("a_1", 1, 999), ...rest), ["NEW:01:n7", "typed", ""]);
  assert.deepEqual(alleles(hit("a_1"), hit("a_2"), ...rest), ["1/2:01:n7", "ambiguous", ""]);
  assert.deepEqual(alleles(...split("a_1"), ...rest), ["-:01:n7", "probable", ""]);
  assert.deepEqual(alleles(hit("a_1", 1, 1000, { identity: 90 })), ["-", "untyped", "1:-:-"]);
});
