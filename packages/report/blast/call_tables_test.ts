import assert from "node:assert/strict";
import { classifyAlleles, classifyRegions } from "@camlhmp/classifier";
import { parseSchema } from "@camlhmp/schema";
import { callTables, hitTable } from "../mod.ts";

const SCHEMA = parseSchema(
  "metadata: {id: s}\nengine: {tool: blastn}\ntargets: [7]\ntypes: {name: A, targets: 7}",
);
const LABELS = { sample: "x", schema: SCHEMA.metadata, camlhmpVersion: "1" };
const hit = (qseqid, length, more) => ({
  ...{
    qseqid,
    qlen: 800,
    qstart: 1,
    qend: length,
    sseqid: "c",
    slen: 9000,
    sstart: 1,
    send: length,
  },
  ...{ length, nident: length, bitscore: 1478.9, pident: 100, ...more },
});

Deno.test("an exact half in a coverage goes to the even digit, as in Python", () => {
  const coverage = (length) =>
    callTables(classifyRegions(SCHEMA, [hit("7", length)]), LABELS).details[1][5];
  assert.deepEqual([1, 3, 5, 7].map(coverage), ["0.12", "0.38", "0.62", "0.88"]);
});

Deno.test("several exact alleles are joined by commas", () => {
  const { result } = callTables(
    classifyAlleles(SCHEMA, [hit("7_b", 800), hit("7_a", 800)]),
    LABELS,
  );
  assert.deepEqual(result[1].slice(5), [
    "b,a",
    "100.0",
    "100",
    "1478",
    "Exact matches to multiple alleles",
  ]);
});

Deno.test("scores are formatted as BLAST prints them", () => {
  const scores = [[1e-200, 123456], [3.26e-9, 99.94], [0.004, 100.7], [2.5, 30.66]];
  const rows = hitTable(scores.map(([evalue, bitscore]) => hit("7", 9, { evalue, bitscore })));
  assert.deepEqual(rows.slice(1).map((row) => row.slice(-2).join(" ")), [
    "0.0 1.235e+05",
    "3.26e-09 99",
    "0.004 100",
    "2.5 30.7",
  ]);
});
