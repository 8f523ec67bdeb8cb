import assert from "node:assert/strict";
import { InputError } from "@camlhmp/io";
import * as fc from "fast-check";
import { genbank, sequenceForms } from "../../tests/support/formats.ts";
import {
  asAssembly,
  formatFasta,
  parseSequenceFile,
  residuesToText,
  reverseComplement,
  textToResidues,
  translate,
} from "./mod.ts";

const pairsOf = (content) =>
  parseSequenceFile(content, "f").records.map(({ id, residues }) => [id, residuesToText(residues)]);
const dna = fc.string({
  unit: fc.constantFrom(..."ACGTACGTNRYKMSWBDHV"),
  minLength: 1,
  maxLength: 200,
});
const id = fc.string({ unit: fc.constantFrom(..."ab1|#é=>;/_."), minLength: 1 }).map((s) =>
  `c${s}`
);
const records = fc.array(fc.tuple(id, dna), { minLength: 1, maxLength: 4 });

Deno.test("every form of a file gives the same records", () => {
  fc.assert(
    fc.property(records, (expected) => {
      for (const [form, content] of Object.entries(sequenceForms(expected))) {
        assert.deepEqual(pairsOf(content), expected, form);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("written FASTA reads back", () => {
  fc.assert(
    fc.property(records, fc.constantFrom(1, 7, 60, Infinity), (expected, width) => {
      const written = expected.map(([id, bases]) => ({ id, residues: textToResidues(bases) }));
      assert.deepEqual(pairsOf(formatFasta(written, width)), expected);
    }),
    { seed: 2 },
  );
});

Deno.test("random damage gives records or one clear line", () => {
  const forms = Object.values(sequenceForms([["a", "ACGTTGCA".repeat(12)], ["b", "GGCATN"]]));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(9), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.constantFrom(...forms), edits, (form, edits) => {
      const bytes = [...Buffer.from(form)];
      for (const [at, cut, added] of edits) bytes.splice(at % (bytes.length + 1), cut, ...added);
      try {
        return pairsOf(Uint8Array.from(bytes)).every(([, residues]) => /^[A-Z*]*$/.test(residues));
      } catch (error) {
        return error instanceof InputError && /^f(:\d+)?: [^\n]+$/.test(error.message);
      }
    }),
    { seed: 3, numRuns: 2000 },
  );
});

Deno.test("what is not a whole sequence file is refused, with the place and the cause", () => {
  const record = genbank([["a", "ACGT".repeat(40)]]);
  const cases = [
    ["", /^f: the file is empty/],
    [" \r\n", /empty/],
    ["<!DOCTYPE html><html>404", /HTML/],
    ["Dear colleague,\nhere is the genome.", /found text that starts "Dear colleague,"/],
    ["@r1\nACGT\n+\nIIII\n", /reads \(FASTQ\)/],
    [">a\n>b\n", /no sequence/],
    [">a\nACGT\nAC?T\n", /^f:3: .*"\?"/],
    [">a\r\nACGT\r\nACGT>b\r\nAC", /^f:3: .*">"/],
    [">a\nACGT\0\0\0", /^f:2: .*0x00/],
    [`>a\n${"ACGT".repeat(9)}E`, /a has "E" at position 37/],
    [record.slice(0, -30), /cut off/],
    [record.slice(0, 70), /cut off/],
    [record.replace(/ +61 .*\n/, ""), /has 100 residues, but LOCUS says 160/],
    [record.replace(/ORIGIN[^/]*/, ""), /no ORIGIN/],
    ["##gff-version 3\nc\t.\tgene\t1\t3\t.\t+\t.\tID=g\n", /no ##FASTA/],
    ["##gff-version 3\n##sequence-region c 1 9\n##FASTA\n>c\nACGT", /cut off: c has 4 of its 9/],
  ];
  for (const [content, message] of cases) assert.throws(() => pairsOf(content), { message });
});

Deno.test("RNA, X and alignment gaps read as DNA, and proteins are told from it", () => {
  assert.deepEqual(pairsOf(">a\nAC-GU..x"), [["a", "ACGTN"]]);
  const proteins = parseSequenceFile(">p\nMKLEQFPXU*", "f");
  assert.equal(residuesToText(proteins.records[0].residues), "MKLEQFPXU*");
  assert.throws(() => asAssembly(proteins, () => {}), /f: these are proteins/);
});

Deno.test("repeated ids are kept and empty records left out, each with a warning", () => {
  const warnings = [];
  const contigs = asAssembly(parseSequenceFile(">a\nAC\n>b\n>a\nGT", "f"), (w) => warnings.push(w));
  assert.deepEqual(contigs.map(({ id }) => id), ["a", "a"]);
  assert.deepEqual(warnings, ["f: repeated contig id a", "f: no sequence under b"]);
});

Deno.test("GenBank names, and features that wrap over lines", () => {
  const indent = " ".repeat(21);
  const features = `     CDS             join(1..3,\n${indent}7..9)\n${indent}/pseudo\n` +
    `${indent}/note="a ""b""\n${indent}/c"\n${indent}/translation="MK\n${indent}L"\n`;
  const text = genbank([["X1", "ACGTACGTAC"]], features).replace("FEAT", "VERSION     X1.2\nFEAT");
  const [record] = parseSequenceFile(text, "f", { features: true }).records;
  assert.deepEqual([record.id, record.otherIds, record.description], ["X1.2", ["X1"], "A test"]);
  const qualifiers = [["pseudo", ""], ["note", 'a "b" /c'], ["translation", "MKL"]];
  assert.deepEqual(record.features, [{ key: "CDS", location: "join(1..3,7..9)", qualifiers }]);
  const fused = genbank([["NODE_1_cov_9.52", "ACGTACGTAC"]]).replace(" 10 bp", "10 bp");
  assert.equal(pairsOf(fused)[0][0], "NODE_1_cov_9.52");
});

Deno.test("IUPAC codes are complemented, and translated where they agree", () => {
  assert.equal(residuesToText(reverseComplement(textToResidues("ARKBDSWN"))), "NWSHVMYT");
  assert.equal(residuesToText(translate(textToResidues("ATGGCNTARANNTGGAC"))), "MA*XW");
});
