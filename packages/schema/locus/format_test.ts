import assert from "node:assert/strict";
import { inspectSchema, parseSchema } from "../mod.ts";

const YAML = `metadata: {id: demo}
engine: {mode: locus, references: genes.fasta, params: {min_pident: 90}}
regions:
  - {name: I, genes: expA}
  - {name: II, colour: "#102030", genes: [synA, synB]}
types: [{name: 01, genes: synA}, {name: B, genes: [synB]}]
insertion_sequences: [IS1]
`;

Deno.test("a locus schema gets defaults for all that it leaves out", () => {
  const { thresholds, regions, types, notFound } = parseSchema(YAML);
  assert.deepEqual([thresholds.minIdentity, thresholds.minCoverage, notFound], [90, 80, "-"]);
  assert.deepEqual(regions.map(({ colour }) => colour), ["#6cc486", "#102030"]);
  assert.deepEqual(types[0], { name: "01", genes: ["synA"] });
  assert.equal(parseSchema(YAML.replace(/, params.*/, "}")).thresholds.minIdentity, 70);
});

Deno.test("each fault of a locus schema is reported at its line", () => {
  const faults = [
    ["genes: synA}", "genes: synAA}", 6, /unknown gene "synAA"; did you mean "synA"/],
    ["genes: expA", "genes: synA", 5, /the gene "synA" is defined twice/],
    ["name: II", "name: I", 5, /the region "I" is defined twice/],
    ['"#102030"', "'url(x)'", 5, /must be green, red/],
    ["[IS1]", "[expA]", 7, /both a gene and an insertion sequence/],
    ["[IS1]", "[IS1]\nnot_found: B", 8, /"B" is also a type/],
    ["min_pident: 90", "neighbourhood: 0", 2, /1 or more/],
    ["min_pident", "min_pidnt", 2, /did you mean "min_pident"/],
    ["genes: [synB]", "genes: []", 6, /must name a gene/],
  ];
  for (const [good, bad, line, cause] of faults) {
    const { schema, problems } = inspectSchema(YAML.replace(good, bad));
    assert.deepEqual([schema, problems.map((problem) => problem.line)], [undefined, [line]], bad);
    assert.match(problems[0].message, cause);
  }
});
