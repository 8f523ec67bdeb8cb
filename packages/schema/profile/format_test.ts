import assert from "node:assert/strict";
import { inspectSchema, parseSchema } from "../mod.ts";

const HEAD = "metadata: {id: demo}\nengine: {mode: profile}\n";

Deno.test("a profile schema gets its defaults", () => {
  const { anchor, maxProteinLength, targets, types } = parseSchema(`${HEAD}anchor: {target: a}
targets: [{name: a, cutoff: 10.5}, {name: b, cutoff: 0, scored: false, profile: x.hmm}]
types: [{name: 01, targets: a, max_score: 90}]`);
  assert.deepEqual([anchor, maxProteinLength], [{ target: "a", flank: 30_000 }, 2000]);
  assert.deepEqual(targets, [
    { name: "a", cutoff: 10.5, scored: true, profile: "profiles/a.hmm" },
    { name: "b", cutoff: 0, scored: false, profile: "x.hmm" },
  ]);
  assert.deepEqual(types, [{ name: "01", targets: ["a"], maxScore: 90 }]);
});

Deno.test("every fault of a profile schema is reported at its line", () => {
  const { problems } = inspectSchema(`${HEAD}anchor: {target: abcF}
targets:
  - {name: abcA, cutoff: -1}
  - {name: sugar, cutoff: 5, scored: false}
conserved: [{name: one, targets: [abcA, abcA]}]
types:
  - {name: one, targets: [abcA]}
  - {name: two, targets: [sugar]}
  - {name: three, targets: [abcA], max_scor: 9}`);
  const expected = [
    /^3 unknown target "abcF"; did you mean "abcA"/,
    /^5 .*must be 0 or more/,
    /^7 .*"abcA" is listed twice/,
    /^9 .*"one" is defined twice/,
    /^10 .*"two" can never be called/,
    /^11 unknown key "max_scor"; did you mean "max_score"/,
  ];
  assert.equal(problems.length, expected.length);
  problems.forEach(({ line, message }, at) => assert.match(`${line} ${message}`, expected[at]));
});
