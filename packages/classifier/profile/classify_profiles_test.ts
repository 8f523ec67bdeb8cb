import assert from "node:assert/strict";
import { parseSchema } from "@camlhmp/schema";
import * as fc from "fast-check";
import { classifyProfiles } from "./mod.ts";

const schema = parseSchema(`
metadata: {id: demo}
engine: {mode: profile}
anchor: {target: key}
targets:
  - {name: key, cutoff: 100}
  - {name: core, cutoff: 100}
  - {name: sugar, cutoff: 100, scored: false}
${[..."abcdef"].map((name) => `  - {name: ${name}, cutoff: 100}`).join("\n")}
conserved: [{name: frame, targets: [key, core]}]
types:
  - {name: AB, targets: [a, b], max_score: 800}
  - {name: AC, targets: [a, c]}
  - {name: D, targets: [d, sugar]}
  - {name: DEF, targets: [d, e, f]}`);

const ORDER = ["key", "core", "sugar", ..."abcdef"];

function hit(target, score, { contigIndex = 0, span = [1, 300], ...where } = {}) {
  const start = where.start ?? 50_000 + 1000 * ORDER.indexOf(target);
  const place = {
    ...{ contig: `c${contigIndex}`, contigIndex, contigLength: 100_000, strand: "+" },
    ...{ start, end: start + 900, openStart: false, openEnd: false, ...where },
  };
  const [profileStart, profileEnd] = span;
  return { target, gene: { place }, score, profileStart, profileEnd, beyond: contigIndex > 0 };
}

function classify(hits, { anchors = [hit("key", 500)], contigs = 2 } = {}) {
  const all = [...anchors.slice(0, 1), ...hits];
  const genes = [...new Map(all.map(({ gene }) => [JSON.stringify(gene), gene])).values()];
  return classifyProfiles(schema, { hits: all, genes, anchors, contigs });
}

const call = (...args) => {
  const { type, status, problems } = classify(...args);
  return [type, status, ...problems];
};
const AB = [hit("core", 300), hit("a", 200), hit("b", 200)];

Deno.test("a complete type comes first, and then the higher sum", () => {
  assert.deepEqual(call(AB), ["AB", "typed"]);
  assert.equal(classify(AB).types[0].percent, 50);
  assert.deepEqual(call([...AB, hit("c", 200.1)]), ["AC", "typed"]);
  assert.deepEqual(call([...AB, hit("e", 900)]), [
    "AB",
    "typed",
    "DEF scores higher (900 against 400), but lacks d, f",
  ]);
  assert.equal(classify([...AB, hit("e", 300), hit("f", 300)]).status, "probable");
});

Deno.test("a gap in a conserved set is named, and leaves the call sure", () => {
  assert.deepEqual(call(AB.slice(1)), ["AB", "typed", "the conserved set frame lacks core"]);
});

Deno.test("a hit counts only above its cut-off, and each profile keeps its best", () => {
  assert.deepEqual(call([hit("a", 200), hit("b", 100), hit("e", 101), hit("e", 150)]).slice(0, 2), [
    "AB/AC",
    "ambiguous",
  ]);
  assert.deepEqual(call([AB[0], hit("a", 90), hit("b", 100.1), hit("b", 150, { start: 60_000 })]), [
    "AB",
    "probable",
    "a missing (scored 90, needs over 100)",
  ]);
  assert.equal(classify([hit("b", 101), hit("b", 150, { start: 60_000 })]).types[0].score, 150);
  assert.deepEqual([classify([hit("c", 60)]).closest, classify([]).closest], ["AC", ""]);
});

Deno.test("an unscored gene completes a type, but neither adds to it nor calls it", () => {
  const { type, status, types } = classify([hit("d", 200), hit("sugar", 700)]);
  assert.deepEqual([type, status, types[0].score], ["D", "typed", 200]);
  assert.deepEqual(call([AB[0], hit("sugar", 700)]), ["-", "untyped", "no gene of any type found"]);
});

Deno.test("a weak anchor stands only beside other genes", () => {
  const anchors = [hit("key", 60)];
  assert.deepEqual(call(AB, { anchors }), [
    "AB",
    "typed",
    "the anchor key scored 60, needs over 100",
    "the conserved set frame lacks key",
  ]);
  assert.deepEqual(call([], { anchors }).slice(2), [
    "No key identified",
    "its best hit scored 60, needs over 100",
  ]);
  assert.deepEqual(call([], { anchors: [] }), ["-", "untyped", "No key identified"]);
});

Deno.test("signs of a second cluster make a call probable", () => {
  const anchors = [hit("key", 500), hit("key", 400, { start: 1 })];
  assert.deepEqual(call(AB, { anchors }).slice(1), [
    "probable",
    "another key lies outside the flank, at c0:1-901",
  ]);
  assert.deepEqual(call([...AB, hit("d", 150), hit("sugar", 150)]).slice(1), [
    "probable",
    "D is complete too, on other genes",
  ]);
});

Deno.test("a break is a doubt when it touches the type's own genes", () => {
  const broken = "cluster fragmented over 2 contigs (c0, c1)";
  const far = (target) => hit(target, 300, { contigIndex: 1 });
  assert.deepEqual(call([far("core"), ...AB.slice(1)]), ["AB", "typed", broken]);
  assert.deepEqual(call([...AB.slice(0, 2), far("b")]), ["AB", "probable", broken]);
  assert.deepEqual(call([...AB, far("b"), far("e")]), ["AB", "typed"], "the near copy is kept");

  const otherLocus = hit("sugar", 900, { contigIndex: 2 });
  assert.deepEqual(call([AB[0], otherLocus, far("sugar"), far("d")]), ["D", "probable", broken]);

  const atEnd = [hit("b", 200, { contigLength: 56_000 })];
  const anchors = [hit("key", 500, { contigLength: 56_000 })];
  assert.equal(classify(atEnd, { anchors }).fragmented, true);
  assert.equal(classify(atEnd, { anchors, contigs: 1 }).fragmented, false);
});

Deno.test("two pieces add up only if they are the two parts of a cut gene", () => {
  const head = hit("b", 70, { span: [1, 140], openEnd: true });
  const stateWith = (tail) =>
    classify([head, hit("b", 60, { contigIndex: 1, span: [141, 300], ...tail })]).targets
      .find(({ name }) => name === "b").state;
  assert.equal(stateWith({ openStart: true }), "split");
  assert.equal(stateWith({ openEnd: true, strand: "-" }), "split");
  assert.equal(stateWith({}), "weak");
  assert.equal(stateWith({ openEnd: true }), "weak");
  assert.equal(stateWith({ openStart: true, span: [20, 150] }), "weak");
});

Deno.test("the call never depends on the order of hits, and `typed` is always complete", () => {
  const hits = fc.array(
    fc.tuple(fc.constantFrom(...ORDER.slice(1)), fc.integer({ min: 90, max: 130 })),
  );
  fc.assert(
    fc.property(hits, (pairs) => {
      const made = pairs.map(([target, score]) => hit(target, score));
      assert.deepEqual(call(made), call(made.toReversed()));
      const { status, types } = classify(made);
      assert.ok(status !== "typed" || types[0].complete);
    }),
    { seed: 6 },
  );
});
