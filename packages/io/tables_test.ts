import assert from "node:assert/strict";
import * as fc from "fast-check";
import { formatCsv, formatTable } from "./format_table.ts";
import { InputError } from "./mod.ts";
import { parseTable, parseWholeNumber } from "./read_table.ts";

const cellsOf = (text) => parseTable(text, "t", ["sample", "fastq_1"]).map(({ cells }) => cells);

Deno.test("tables as people save them give the same cells", () => {
  const forms = [
    "sample\tfastq_1\nA, 1\tx;y\n",
    'sample,fastq_1\n"A, 1",x;y',
    'sep=;\nFASTQ 1;note; Sample \n\n;;\n"x;y";"two\nlines";A, 1;\n',
    'The "March run\n\n"Sample", "Fastq-1"\n"A, 1", "x;y"\n,\n',
    "\tsample\tfastq_1\n\tA, 1 \tx;y\n",
  ];
  for (const form of forms) assert.deepEqual(cellsOf(form), [{ sample: "A, 1", fastq_1: "x;y" }]);
});

Deno.test("a table that could be misread is refused, with its line", () => {
  assert.throws(() => cellsOf("title\nsample,fastq_1\nA,23,692"), /t:3: the row has 3 cells/);
  assert.throws(() => cellsOf("sample,fastq_1,Sample\na,b,c"), /t:1: .* sample twice/);
  assert.throws(() => cellsOf("\nsample,reads\na,b"), /t:2: the header has no column fastq_1/);
  assert.throws(() => cellsOf('sample,fastq_1\n"a,b\nc,d'), /quotation mark is not closed/);
  assert.throws(() => cellsOf('sample,fastq_1,note\na,b,"\nc,d,"'), /t:3: .*stray quotation marks/);
  assert.throws(() => cellsOf(" \n"), /empty/);
});

Deno.test("whole numbers are read as spreadsheets show them, and never guessed", () => {
  for (
    const cell of [
      "23692",
      "23,692",
      "23 692",
      "23\u202f692",
      "23'692",
      "23692.0",
      "23,692.00",
      "2.3692E+04",
    ]
  ) {
    assert.equal(parseWholeNumber(cell), 23692, cell);
  }
  for (const cell of ["", "23.692", "23.000", "2,36", "-5", "1e3", "2.37E+04", "0x10", "236.5"]) {
    assert.equal(parseWholeNumber(cell), undefined, cell);
  }
});

Deno.test("any cells survive a round trip through CSV", () => {
  const cell = fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => text === text.trim());
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell)), (rows) => {
      const expected = rows.map(([sample, fastq_1]) => ({ sample, fastq_1 }));
      assert.deepEqual(cellsOf(formatCsv([["sample", "fastq_1"], ...rows])), expected);
    }),
    { seed: 2 },
  );
});

Deno.test("any text under a header parses, or gives a clear error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'ab,;\t"\n ') }), (body) => {
      try {
        return Array.isArray(cellsOf(`sample,fastq_1\n${body}`));
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("no cell adds a row or a column, or starts a formula", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a1=+@ \t\r\n(") }), (text) => {
      const [line, end, ...more] = formatTable([[text, "x"]]).split(/\r|\n/);
      assert.deepEqual([line.split("\t").length, end, more], [2, "", []]);
      assert.doesNotMatch(line, /^ *(=|@|\+.*[a(])/);
    }),
    { seed: 4, numRuns: 500 },
  );
  assert.equal(formatTable([["-", "-1.5", "-:4:NEW", "-A1"]]), "-\t-1.5\t-:4:NEW\t'-A1\n");
});
