import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { parseSchema } from "@camlhmp/schema";
import { fasta, randomDna } from "../../../tests/support/dna.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { importSerocall } from "./mod.ts";

function database(folder, differences) {
  for (const [at, type] of ["06E(6A)", "15B", "15C", "01"].entries()) {
    folder.write(`db/serotypes/${at}.fa`, fasta({ [`${type} a note`]: randomDna(300, at) }));
  }
  folder.write("db/genomes/one.gz", gzipSync(fasta({ genome: randomDna(900, 9) })));
  folder.write("db/genomes/one.gz.fai", "an index");
  folder.write("db/pcat_diffs.txt", differences);
  return { source: folder.path("db"), outdir: folder.path("out") };
}

Deno.test("a database becomes a self-contained schema", async () => {
  using folder = scratch();
  const options = database(folder, "\ufeff#2 a b\r\n\r\n2\t01\t15B 50 100-200\tG A # why\r\n");
  assert.deepEqual(await importSerocall(options), { types: 4, decoys: 1, sites: 1 });
  const { types, decoys, sites, groups } = parseSchema(folder.read("out/schema.yaml"));
  assert.deepEqual(types.map(({ name }) => name), ["06E(6A)", "15B", "15C", "01"]);
  assert.deepEqual(groups, [{ name: "15B/15C", types: ["15B", "15C"] }]);
  assert.deepEqual(sites, [{
    ranges: [{ type: "01", start: 40, end: 60 }, { type: "15B", start: 100, end: 200 }],
    note: "G A",
  }]);
  for (const file of [...decoys, ...types.map(({ locus }) => locus)]) {
    assert.ok(existsSync(folder.path("out", file)));
  }
  await assert.rejects(importSerocall(options), /schema.yaml: .*--force/);
  await importSerocall({ ...options, force: true });
});

Deno.test("a faulty database is refused by file and line, and nothing is written", async () => {
  using folder = scratch();
  const faults = {
    "01 15B 5 5": /diffs.txt:2: a line starts with its number of types/,
    "2 01 15B 5": /diffs.txt:2: 2 types and 2 positions are needed/,
    "2 01 99 5 5": /diffs.txt:2: the type "99" has no locus/,
    "2 01 01 5 5": /diffs.txt:2: the type "01" is named twice/,
    "2 01 15B 5 301": /diffs.txt:2: "301" is not a position or range in the 300 bases of "15B"/,
  };
  for (const [line, message] of Object.entries(faults)) {
    await assert.rejects(importSerocall(database(folder, `\n${line}\n`)), message);
  }
  folder.write("db/serotypes/twin.fa", fasta([["01", "ACGT"]]));
  await assert.rejects(importSerocall(database(folder, "")), /twin.fa: another file has the type/);
  assert.ok(!existsSync(folder.path("out")));
});
