import assert from "node:assert/strict";
import { inspectSchema, parseSchema } from "../mod.ts";

const HEAD = `metadata: {id: demo}
engine: {mode: reads}
types: [{name: 01, locus: a.fa}, {name: 40, locus: b.fa}, {name: C, locus: c.fa}]
`;
const errorsOf = (yaml) => inspectSchema(HEAD + yaml).problems.map((p) => `${p.line} ${p.message}`);

Deno.test("a reads schema gets its defaults, site ranges and group names", () => {
  const schema = parseSchema(`${HEAD}decoys: genome.fa
sites: [{types: [40, 01], positions: [50, 100-200]}]
groups: [{types: [01, C]}]`);
  assert.deepEqual(schema.engine, { binSize: 500, minAbundance: 0.2, minCoverage: 70 });
  assert.deepEqual(schema.decoys, ["genome.fa"]);
  assert.deepEqual(schema.sites[0].ranges, [
    { type: "40", start: 40, end: 60 },
    { type: "01", start: 100, end: 200 },
  ]);
  assert.deepEqual(schema.groups, [{ name: "01/C", types: ["01", "C"] }]);
});

Deno.test("faults in sites and groups are reported at their lines", () => {
  const faults = {
    "sites: [{types: [01, 40], positions: [5]}]": /^4 the site has 2 types but 1 positions/,
    "sites: [{types: [01, 40], positions: [5, 9-3]}]": /^4 "9-3" is not a position/,
    "sites: [{types: [01, 01], positions: [5, 5]}]": /^4 .*"01" is defined twice/,
    "sites: [{types: [01, Zed], positions: [5, 5]}]": /^4 unknown type "Zed"/,
    "groups: [{types: [01, 40]}, {types: [C, 40]}]": /^4 the group of "40" is defined twice/,
    "groups: [{types: 01}]": /^4 .*at least two types/,
    "groups: [{name: C, types: [01, 40]}]": /^4 "C" is the name of a type outside the group/,
  };
  for (const [yaml, expected] of Object.entries(faults)) {
    assert.equal(errorsOf(yaml).length, 1, yaml);
    assert.match(errorsOf(yaml)[0], expected);
  }
});
