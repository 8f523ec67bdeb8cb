import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { genbank } from "../../tests/support/formats.ts";
import { filesBelow, scratch } from "../../tests/support/scratch.ts";
import { extractTargets } from "./mod.ts";

const HEADER = "file,format,accession,type,target,strand,start,stop\n";

async function extract(table) {
  using folder = scratch();
  folder.write("two.gb", genbank([["X1.1", "AAAACCCC"], ["X2.1", `${"T".repeat(1000)}ACGG`]]));
  folder.write("two.fa", ">gi|1|ref|Y1.1|\nACAC\n>gi|2|ref|Y2.1|\nGTGT\n");
  const outdir = folder.path("out");
  try {
    await extractTargets({ references: folder.root, table: folder.write("t.csv", table), outdir });
  } catch (error) {
    assert.ok(!existsSync(outdir));
    throw error;
  }
  return filesBelow(outdir);
}

Deno.test("the accession picks the record, and a name cannot leave the folder", async () => {
  const rows =
    "two.gb,genbank,X2,I,g,-,1001,1004\ntwo.fa,fasta,Y2.1,II,g,+,1,3\ntwo.fa,fasta,Y1.1,,../h,+,2,2";
  assert.deepEqual(await extract(HEADER + rows), {
    "g.fasta": ">g X2|I\nCCGT\n>g Y2.1|II\nGTG\n",
    "..%2Fh.fasta": ">../h Y1.1|\nC\n",
  });
});

Deno.test("a table from a spreadsheet gives the same targets", async () => {
  const text =
    "\ufeffTargets, March\r\nStop;Start;Strand;Target;Type;Accession;Format;File;Note\r\n" +
    ";;;\r\n1,004;1001.0;\u2212;g;I;X2.1;GenBank;two.gb;é\r\n";
  assert.deepEqual(await extract(Buffer.from(text, "utf16le")), { "g.fasta": ">g X2.1|I\nCCGT\n" });
});

Deno.test("a faulty row names its line and cause, and nothing is written", async () => {
  const cases = {
    "two.gb,genbank,X1.1,I,g,+,1,9": /stop 9 is past the end of X1.1 in two.gb, which has 8 bases/,
    "two.gb,genbank,X3.1,I,g,+,1,2": /no record "X3.1"; did you mean "X1.1"/,
    "two.gb,genbank,X1.1,I,g,+,0,2": /start must be a whole number from 1/,
    "two.gb,genbank,X1.1,I,g,-,5,2": /stop must be at or after start/,
    "two.gb,genbank,X1.1,I,g,,1,2": /strand must be \+ or -/,
    "two.gb,embl,X1.1,I,g,+,1,2": /format must be fasta or genbank/,
    "two.gb,genbank,X1.1,I,g 1,+,1,2": /target must be one word/,
    "none.gb,genbank,X1.1,I,g,+,1,2": /none.gb: no such file/,
  };
  for (const [row, cause] of Object.entries(cases)) {
    await assert.rejects(
      extract(`${HEADER}two.gb,genbank,X1.1,I,ok,+,1,2\n${row}`),
      ({ message }) => {
        assert.match(message, cause);
        return message.includes("t.csv:3: ");
      },
    );
  }
});

Deno.test("another record than the one named is a warning, and a reference is never replaced", async () => {
  using folder = scratch();
  folder.write("g.fasta", ">X1\nACGTACGT\n");
  const table = folder.write("t.csv", `${HEADER}g.fasta,fasta,X2,I,g,+,1,2`);
  const warnings = [];
  const options = {
    references: folder.root,
    table,
    outdir: folder.root,
    warn: (w) => warnings.push(w),
  };
  await assert.rejects(extractTargets(options), /would replace this reference/);
  assert.equal(folder.read("g.fasta"), ">X1\nACGTACGT\n");
  assert.match(warnings[0], /t.csv:2: cut from X1, .* not from X2/);
});
