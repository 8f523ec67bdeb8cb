import assert from "node:assert/strict";
import * as fc from "fast-check";
import { formatYaml, inspectSchema, lintTypes, parseSchema } from "./mod.ts";

const HEAD = "metadata: {id: demo}\nengine: {tool: blastn}\ntargets: [a, b, c]\n";
const problemsOf = (text) =>
  inspectSchema(text).problems.map((p) => `${p.line}:${p.column} ${p.severity} ${p.message}`);

Deno.test("names and versions are text as written", () => {
  const schema = parseSchema(`%YAML 1.1
---
metadata: {id: 007, version: 1.10}
engine: {tool: blastn, params: {min_pident: "90.5", min_coverage: 0}}
targets: [01, no, 1e3, null, __proto__]
types: [{name: true, targets: [01, no, 1e3, null, __proto__]}]`);
  assert.deepEqual([schema.metadata.id, schema.metadata.version], ["007", "1.10"]);
  assert.deepEqual([schema.engine.minIdentity, schema.engine.minCoverage], [90.5, 0]);
  const targets = ["01", "no", "1e3", "null", "__proto__"];
  assert.deepEqual(schema.types, [{ name: "true", targets, excludes: [] }]);
});

Deno.test("aliases expand in place, may hold aliases, and may be named before they are defined", () => {
  const schema = parseSchema(`${HEAD}aliases:
  - {name: outer, targets: [inner, a]}
  - {name: inner, targets: c}
profiles:
  - {name: I, targets: [b, outer, c], excludes: ~}
  - {name: II, targets: b, excludes: outer}`.replaceAll("\n", "\r"));
  assert.deepEqual(schema.types, [
    { name: "I", targets: ["b", "c", "a"], excludes: [] },
    { name: "II", targets: ["b"], excludes: ["c", "a"] },
  ]);
});

Deno.test("every error comes at once, with its line and column", () => {
  const text = `metadata: {name: x, lab: y}
engine:
  tool: blastnn
  params: {min_pident: 120, min_coverage: high}
targets: [mecA, ccrA]
aliases:
  - {name: p, targets: [q]}
  - {name: q, targets: [p]}
types:
  - {name: I, targets: [meca], exclude: [ccrA]}
  - {name: I, targets: {a: b}}
  - {name: III, targets: []}`;
  assert.deepEqual(problemsOf(text), [
    "1:11 error metadata.id is missing",
    '1:21 warning unknown key "lab"; it is ignored',
    '3:9 error engine.tool must be one of blastn, blastp, blastx, tblastn, tblastx, found "blastnn"; did you mean "blastn"?',
    '4:24 error engine.params.min_pident must be from 0 to 100, found "120"',
    '4:43 error engine.params.min_coverage must be a number, found "high"',
    '7:12 error aliases form a cycle: "p" -> "q" -> "p"',
    '10:25 error unknown target or alias "meca"; did you mean "mecA"?',
    '10:32 error unknown key "exclude"; did you mean "excludes"?',
    '11:12 error the type "I" is defined twice',
    "11:24 error types[1].targets[0] must be text, found a mapping",
    '12:5 error the type "III" has no targets, so it would always pass',
  ]);
});

Deno.test("text that is no schema gets a place and a cause", () => {
  assert.deepEqual(problemsOf("# nothing\n"), ["1:1 error the schema is empty"]);
  assert.match(problemsOf("Dear colleague")[0], /the schema must be a mapping/);
  assert.match(problemsOf(`${HEAD}types: [{name: I`)[0], /^4:\d+ error invalid YAML/);
  assert.match(problemsOf("metadata:\n  id: a\n\tname: b")[0], /tab/i);
  assert.match(problemsOf(`${HEAD}targets: [d]`)[0], /^4:1 error invalid YAML: .*unique/);
});

Deno.test("the stated limits are refused", () => {
  const chain = (depth, order) => {
    const aliases = Array.from({ length: depth }, (_, n) => {
      const inner = n ? `x${n - 1}` : "a";
      return `  - {name: x${n}, targets: [${inner}, ${inner}]}\n`;
    });
    return `${HEAD}aliases:\n${order(aliases).join("")}types: [{name: I, targets: x${depth - 1}}]`;
  };
  for (const order of [(list) => list, (list) => list.reverse()]) {
    assert.deepEqual(parseSchema(chain(100, order)).types[0].targets, ["a"]);
    for (const depth of [101, 5000]) {
      assert.throws(() => parseSchema(chain(depth, order)), /100 deep$/);
    }
  }
  const laughs = Array.from(
    { length: 30 },
    (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`,
  );
  assert.throws(() => parseSchema(`k0: &k0 [a]\n${laughs.join("\n")}`), /aliases .* limit/);
  assert.throws(() => parseSchema("targets: &loop [*loop]"), /aliases .* limit/);
  assert.throws(() => parseSchema("#".repeat(10e6 + 1)), /10 MB/);
  assert.throws(() => parseSchema("[".repeat(20_000)), /SchemaError/);
});

Deno.test("any names survive being written and read", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ minLength: 1 }), { minLength: 1 }), (targets) => {
      const types = targets.map((name) => ({ name, targets: [name], excludes: [] }));
      const data = { metadata: { id: "x" }, engine: { tool: "blastn" }, targets, types };
      assert.deepEqual(parseSchema(formatYaml(data, "a\ncomment")).types, types);
    }),
    { seed: 1 },
  );
});

Deno.test("random damage gives a schema or errors, and never throws", () => {
  const text =
    `${HEAD}aliases:\n  - {name: p, targets: &x [a, b]}\ntypes:\n  - name: I\n    targets: *x\n`;
  const junk = fc.string({ unit: fc.constantFrom(..."[]{}:,-&*!?|>'\"#%\n\t a"), maxLength: 3 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(text.length), fc.nat(12), junk), { maxLength: 3 }),
      (edits) => {
        const damaged = edits.reduce(
          (t, [at, cut, add]) => t.slice(0, at) + add + t.slice(at + cut),
          text,
        );
        const { schema, problems } = inspectSchema(damaged);
        assert.equal(schema === undefined, problems.some(({ severity }) => severity === "error"));
        for (const p of problems) {
          assert.ok(
            p.line >= 1 && p.column >= 1 && !p.message.includes("\n"),
          );
        }
      },
    ),
    { seed: 2, numRuns: 1500 },
  );
});

Deno.test("faults in the logic of types are found", () => {
  const schema = parseSchema(
    `${HEAD}aliases: [{name: idle, targets: a}, {name: ab, targets: [a, b]}]
types:
  - {name: never, targets: ab, excludes: b}
  - {name: one, targets: ab}
  - {name: twin, targets: [b, a]}
  - {name: apart, targets: c, excludes: a}
  - {name: broad, targets: c}`,
  );
  assert.deepEqual(lintTypes(schema).map(({ severity, message }) => `${severity} ${message}`), [
    'warning no type uses the alias "idle"',
    'error the type "never" can never pass: it needs and excludes "b"',
    'error nothing tells the types "one" and "twin" apart',
    'warning the type "broad" always passes when "apart" does',
  ]);
});
