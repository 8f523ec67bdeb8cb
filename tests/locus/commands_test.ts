import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { assertOneLineError, camlhmp, camlhmpOk } from "../support/camlhmp.ts";
import { corpus, ROOT, testWith } from "../support/needs.ts";
import { filesBelow, rowsOf, scratch } from "../support/scratch.ts";
import { assemblyPath, DATABASE, NEEDS } from "./cap_locus.ts";

const QUERY = assemblyPath("made-type-a");
const EXPECTED = () => readFileSync(corpus("locus/expected/made-type-a.tsv"), "utf8");
const EXAMPLE = join(ROOT, "examples/sccmec-locus");

const hicap = (folder, more = [], options = {}) =>
  camlhmp(["hicap", "-q", QUERY, "-o", folder.path("out"), ...more], options);

/** A copy of the database that can be changed. */
function copyDatabase(folder) {
  for (const name of readdirSync(DATABASE)) {
    folder.write(`hicap/database/${name}`, readFileSync(join(DATABASE, name)));
  }
  return folder.path("hicap/database");
}

testWith(NEEDS, "an imported schema stands alone, and types as the database does", async () => {
  using folder = scratch();
  const database = copyDatabase(folder);
  folder.write("hicap/model/README", "");
  renameSync(join(database, "prodigal_hi.bin"), folder.path("hicap/model/prodigal_hi.bin"));
  const schema = folder.path("cap");
  const importing = ["import", "hicap", database, "-o", schema];
  await camlhmpOk(importing);
  assertOneLineError(await camlhmp(importing), /already exist; --force/);
  await camlhmpOk([...importing, "--force"]);
  rmSync(folder.path("hicap"), { recursive: true });
  assert.equal((await camlhmpOk(["check", schema])).stdout, "");

  await hicap(folder, [], { env: { CAML_HICAP_DB: schema } });
  assert.equal(folder.read("out/made-type-a.tsv"), EXPECTED());

  const samples = [QUERY, assemblyPath("made-no-locus")];
  await camlhmpOk(["type", "--schema", schema, "-o", folder.path("typed"), ...samples]);
  const calls = rowsOf(folder.read("typed/summary.tsv")).map((r) => `${r.type} ${r.status}`);
  assert.deepEqual(calls.sort(), ["cap_not_found untyped", "type_a typed"]);
  const files = filesBelow(folder.path("typed"));
  const own = (ending) =>
    Object.entries(files).find(([p]) => p.endsWith(`type-a/hicap${ending}`))[1];
  for (const ending of [".tsv", ".gbk", ".svg"]) {
    assert.equal(own(ending), folder.read(`out/made-type-a${ending}`));
  }
  assert.match(own(".matches.fasta"), /^>bexA contig_1:237-890\(-\) complete .*\nATG[ACGT]{651}\n/);
});

testWith(NEEDS, "hicap's thresholds are fractions, and a rerun leaves no stale file", async () => {
  using folder = scratch();
  const row = async (...flags) => {
    assert.equal((await hicap(folder, ["-d", DATABASE, ...flags])).code, 0);
    return rowsOf(folder.read("out/made-type-a.tsv"))[0];
  };
  const log = folder.path("logs/log.txt");
  const strict = await row("--gene_identity", "0.9", "--threads", "4", "--log_fp", log, "-s");
  assert.match(strict.genes_identified, /^bexA\*,bexB\*,.*,acs1,acs2,/);
  assert.match(
    folder.read("logs/log.txt"),
    /bexB is truncated: its ORF has 85.7% identity, needs 90/,
  );
  assert.match(folder.read("out/made-type-a.gbk"), /Bases 1 to (\d+) of \1\./);

  const query = folder.write("made-type-a.fa", readFileSync(assemblyPath("made-no-locus")));
  assert.equal((await row("-q", query)).predicted_serotype, "cap_not_found");
  assert.deepEqual(readdirSync(folder.path("out")), ["made-type-a.tsv"]);

  const percent = await hicap(folder, ["-d", DATABASE, "--gene_coverage", "80"]);
  assertOneLineError(percent, /--gene_coverage.*from 0 to 1/, 2);
});

Deno.test("hicap's help and version need no other flag", async () => {
  for (const flag of ["-h", "--help_all"]) {
    assert.match((await camlhmpOk(["hicap", flag])).stdout, /--broken_gene_length/);
  }
  assert.match((await camlhmpOk(["hicap", "-v"])).stdout, /^camlhmp \d+\.\d+/);
});

testWith(NEEDS, "a missing tool is named, even when the sample would not need it", async () => {
  using folder = scratch();
  const path = Deno.env.get("PATH").split(":");
  for (const [present, absent] of [["blastn", "prodigal"], ["prodigal", "blastn"]]) {
    folder.write(`${present}/README`, "");
    symlinkSync(path.map((p) => join(p, present)).find(existsSync), folder.path(present, present));
    const options = { env: { PATH: folder.path(present) } };
    const cause = new RegExp(`${absent} was not found on the PATH; install it`);
    const flags = ["-d", DATABASE, "-q", assemblyPath("made-no-locus")];
    assertOneLineError(await hicap(folder, flags, options), cause);
    const typing = ["type", "--schema", EXAMPLE, "-o", folder.path("out"), QUERY];
    assertOneLineError(await camlhmp(typing, options), cause);
  }
  assert.ok(!existsSync(folder.path("out")));
});

testWith(NEEDS, "a bad model or an incomplete database is one clear line", async () => {
  using folder = scratch();
  const database = copyDatabase(folder);
  const fails = async (cause, ...flags) => {
    assertOneLineError(await hicap(folder, ["-d", database, ...flags]), cause);
    const importing = ["import", "hicap", database, "-o", folder.path("out"), ...flags];
    assertOneLineError(await camlhmp(importing), cause);
    assert.ok(!existsSync(folder.path("out")));
  };
  await fails(/junk\.bin: not a Prodigal training file/, "-m", folder.write("junk.bin", "junk"));
  await fails(/absent\.bin: cannot read: no such file/, "-m", folder.path("absent.bin"));
  rmSync(join(database, "prodigal_hi.bin"));
  await fails(/prodigal_hi\.bin is neither in this folder nor in \.\.\/model/);
  folder.write(
    "hicap/database/type_b.fasta",
    folder.read("hicap/database/type_b.fasta").split(">bcs4")[0],
  );
  await fails(/type_b\.fasta: the file is incomplete: it lacks bcs4/);
  for (const name of ["bexC", "type_e"]) rmSync(join(database, `${name}.fasta`));
  await fails(/not a whole hicap database: it lacks bexC\.fasta, type_e\.fasta/);
});

testWith(NEEDS, "hicap never writes over its input", async () => {
  using folder = scratch();
  const query = folder.write("out/isolate.gbk", readFileSync(QUERY));
  assertOneLineError(await hicap(folder, ["-d", DATABASE, "-q", query]), /would replace this file/);
  assert.deepEqual(filesBelow(folder.path("out")), { "isolate.gbk": readFileSync(QUERY, "utf8") });
});

testWith(["prodigal", "blastn"], "the example types its cassettes", async () => {
  using folder = scratch();
  const assemblies = join(ROOT, "examples/sccmec/assemblies");
  await camlhmpOk(["type", "--schema", EXAMPLE, "-o", folder.path("out"), assemblies]);
  const typesOf = (tsv) => Object.fromEntries(rowsOf(tsv).map((row) => [row.sample, row.type]));
  const expected = readFileSync(join(EXAMPLE, "expected.tsv"), "utf8");
  assert.deepEqual(typesOf(folder.read("out/summary.tsv")), typesOf(expected));
});

testWith(["blastn"], "check finds faults between a locus schema and its files", async () => {
  using folder = scratch();
  cpSync(EXAMPLE, folder.root, { recursive: true });
  const genes = folder.read("genes.fasta");
  const mecA = /^>mecA.*\n([^>]+)/m.exec(genes)[1];
  folder.write(
    "genes.fasta",
    `${genes.replace(">mecI", ">mecl")}>mecR1\n${mecA}>IS431\nACGTACGT\n`,
  );
  folder.write(
    "schema.yaml",
    folder.read("schema.yaml").replace("[mecI, ccrA3, ccrB3]", "[ccrB2, ccrA2, mecI]")
      .replace("  params:", "  training_file: genes.fasta\n  params:"),
  );
  const { code, stdout } = await camlhmp(["check", folder.root]);
  assert.equal(code, 1);
  for (
    const finding of [
      /:19:26: error: "mecI" has no sequence; did you mean "mecl"/,
      /warning: the sequence "mecl" belongs to no region/,
      /nothing tells the types "II" and "III" apart/,
      /warning: "mec\w+" hits "mec\w+" at 100.0% identity/,
      /warning: a sequence of "IS431" has 8 bases/,
      /not a Prodigal training file/,
    ]
  ) assert.match(stdout, finding);
  const sample = join(ROOT, "examples/sccmec/assemblies/COL.fasta.gz");
  const typing = await camlhmp(["type", "--schema", folder.root, "-o", folder.path("out"), sample]);
  assertOneLineError(typing, /genes\.fasta: "mecI" has no sequence/);
});

testWith(["corpus"], "a type that a user has added to the database is imported", async () => {
  using folder = scratch();
  const database = copyDatabase(folder);
  folder.write(
    "hicap/database/type_g.fasta",
    folder.read("hicap/database/type_f.fasta").replaceAll("fcs", "gcs"),
  );
  await camlhmpOk(["import", "hicap", database, "-o", folder.path("cap")]);
  assert.match(folder.read("cap/schema.yaml"), /name: type_g\s+genes: \[gcs1, gcs2, gcs3\]/);
});
