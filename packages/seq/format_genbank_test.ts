import assert from "node:assert/strict";
import { run } from "../../tests/support/camlhmp.ts";
import { randomDna } from "../../tests/support/dna.ts";
import { testWith } from "../../tests/support/needs.ts";
import { formatGenbank, formatLocation } from "./format_genbank.ts";
import { parseSequenceFile, textToResidues } from "./mod.ts";

const IDS = [
  ...Array.from({ length: 45 }, (_, at) => "n".repeat(at + 1)),
  "NODE_1_length_123456_cov_45.678901",
  "NZ_QQBO01000013.1",
  "gnl|Prokka|a;b",
  'contig"1"',
  "échantillon_株",
  "12345",
  "bp",
  "//",
  ".1",
];
const QUALIFIERS = [
  ["gene", "abcA"],
  ["note", `${'say "this" and  '.repeat(12)}/that "end"`],
  ["note", "x".repeat(100)],
  ["pseudo", ""],
  ["codon_start", "1"],
  ["translation", "MKV".repeat(53)],
];
const JOINED = `join(${Array.from({ length: 20 }, (_, at) => `${at * 5 + 1}..${at * 5 + 3}`)})`;
const RECORDS = IDS.map((id, at) => ({
  id,
  description: at % 2 ? "" : `${"a long description ".repeat(8)}ends.`,
  residues: textToResidues(randomDna(100 + at, at)),
  features: [
    { key: "CDS", location: "complement(<1..>90)", qualifiers: QUALIFIERS },
    { key: "misc_feature", location: JOINED, qualifiers: [] },
  ],
}));

Deno.test("formatGenbank is read back as it was written", () => {
  const { records } = parseSequenceFile(formatGenbank(RECORDS), "a.gbk", { features: true });
  assert.deepEqual(records.map(({ otherIds: _, ...record }) => record), RECORDS);
});

Deno.test("formatGenbank keeps a line break in a text from starting a record", () => {
  const records = [{ ...RECORDS[0], id: "a\nb", description: "c\n//\nLOCUS d" }];
  const [record, ...others] = parseSequenceFile(formatGenbank(records), "a.gbk").records;
  assert.deepEqual([record.id, record.description, others], ["a_b", "c // LOCUS d", []]);
});

Deno.test("formatLocation marks the strand and open ends", () => {
  assert.equal(formatLocation({ start: 3, end: 9, strand: "+", openEnd: true }), "3..>9");
  const open = { start: 1, end: 9, strand: "-", openStart: true };
  assert.equal(formatLocation(open), "complement(<1..9)");
});

const BIOPYTHON = `
import json, sys, warnings
from Bio import SeqIO
warnings.simplefilter("error")
print(json.dumps([[r.id, len(r), r.features[0].qualifiers["note"], len(r.features[1])]
                  for r in SeqIO.parse(sys.stdin, "genbank")]))`;

testWith(["/usr/lib/python3/dist-packages/Bio"], "Biopython reads any contig name", async () => {
  const stdin = formatGenbank(RECORDS);
  const { stdout, stderr } = await run("/usr/bin/python3", ["-Xutf8", "-c", BIOPYTHON], { stdin });
  assert.equal(stderr, "");
  const notes = [QUALIFIERS[1][1], QUALIFIERS[2][1]];
  assert.deepEqual(JSON.parse(stdout), RECORDS.map((r) => [r.id, r.residues.length, notes, 60]));
});
