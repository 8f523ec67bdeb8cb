import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { callGenes } from "@camlhmp/engine/prodigal";
import { readText } from "@camlhmp/io";
import { parseSequenceFile, residuesToText, textToResidues } from "@camlhmp/seq";
import { formatGenbank, formatLocation } from "@camlhmp/seq/format-genbank";
import { assertOneLineError, run } from "../support/camlhmp.ts";
import { fasta, randomDna } from "../support/dna.ts";
import { ROOT, testWith } from "../support/needs.ts";
import { filesBelow, rowsOf, scratch } from "../support/scratch.ts";
import { basesOf, caml, camlOk, cutAt, TOOLS, typeAll } from "./support.ts";

const SCHEMA = join(ROOT, "examples/ccr");
const assembly = (strain) => join(ROOT, "examples/sccmec/assemblies", `${strain}.fasta.gz`);
const N315 = await basesOf(assembly("N315"));
/** In N315: mecA ends at 47,037, ccrB2 spans 63,397-65,025 and ccrA2 65,047-66,396. */
const isCcrA = ({ start }) => start === 65_047;

const ktypr = (input, outdir, ...flags) =>
  camlOk(["ktypr", "-i", input, "-o", outdir, ...flags], { env: { CAML_KTYPR_DB: SCHEMA } });

async function genesOf(contigs) {
  const records = Object.entries(contigs).map(([id, s]) => ({ id, residues: textToResidues(s) }));
  return { records, genes: await callGenes(records, { model: "self" }) };
}

function asGenbank({ records, genes }, qualifiersOf = () => []) {
  return formatGenbank(records.map((record, index) => ({
    ...record,
    features: genes.filter(({ contigIndex }) => contigIndex === index)
      .map((gene) => ({
        key: "CDS",
        location: formatLocation(gene),
        qualifiers: qualifiersOf(gene),
      })),
  })));
}

const translated = ({ protein }) => [["translation", residuesToText(protein)]];

function copyOfSchema(folder) {
  cpSync(SCHEMA, folder.path("ccr"), { recursive: true });
  return folder.path("ccr");
}

testWith([...TOOLS, "hmmbuild"], "the example is sound, and its README adds a type", async () => {
  using folder = scratch();
  await camlOk(["test", SCHEMA, "--expect", join(SCHEMA, "expected.tsv")]);
  assert.match((await camlOk(["describe", SCHEMA])).stdout, /ccr2\s+type\s+2374\s+ccrA2 \(>950\)/);

  const schema = copyOfSchema(folder);
  const readme = folder.read("ccr/README.md");
  for (const [, args] of readme.matchAll(/^ +hmmbuild (.*)$/gm)) {
    await run("hmmbuild", args.replaceAll("examples/", "").split(" "), { cwd: folder.root });
  }
  const [targets, types] = [...readme.matchAll(/```yaml\n(.*?) *```/gs)]
    .map(([, lines]) => lines.replace(/^ +/gm, "  "));
  const yaml = folder.read("ccr/schema.yaml").replace("\ntargets:\n", `$&${targets}`) + types;
  folder.write("ccr/schema.yaml", yaml);
  const checked = await camlOk(["check", schema]);
  assert.doesNotMatch(checked.stdout + checked.stderr, /schema\.yaml:\d/);
  const { JKD6008 } = await typeAll(schema, [assembly("JKD6008")], folder.path("out"));
  assert.deepEqual([JKD6008.type, JKD6008.status], ["ccr3", "typed"]);

  const matches = (ending) =>
    parseSequenceFile(folder.read("out/samples/JKD6008", `ccr_example.matches.${ending}`), ending);
  const ids = ["ccrA3", "ccrB3", "mecA", "mecI"];
  assert.deepEqual(matches("fasta").records.map(({ id }) => id), ids);
  assert.deepEqual(
    matches("fasta").records.map(({ residues }) => residues.length),
    matches("faa").records.map(({ residues }) => 3 * residues.length + 3),
  );
});

testWith(TOOLS, "every kind of input gives the same call", async () => {
  using folder = scratch();
  const contigs = cutAt(N315, 8000, 90_000);
  const called = await genesOf(contigs);
  const faa = (header) =>
    fasta(called.genes.map((g, at) => [header(g, at), residuesToText(g.protein)]));
  const inputs = {
    "contigs.fasta": fasta(contigs),
    "bare.gbk": asGenbank({ ...called, genes: [] }),
    "one.gbk": asGenbank(await genesOf({ N315 }), translated),
    "many.gbk": asGenbank(called, translated),
    "untranslated.gbk": asGenbank(called),
    "prodigal.faa": faa((g, at) =>
      `c${g.contigIndex}_${at} # ${g.start} # ${g.end} # ${g.strand === "+" ? 1 : -1} # ID=`
    ),
    "ncbi.faa": faa((g, at) =>
      `lcl|c${g.contigIndex}_prot_P${at}.1_${at} [location=${formatLocation(g)}]`
    ),
    "unplaced.faa": faa((_, at) => `P${at} hypothetical protein`),
  };
  for (const [name, text] of Object.entries(inputs)) {
    folder.write(`in/${name}`, text);
    folder.write(`in/gz-${name}.gz`, gzipSync(text));
  }
  const results = Object.values(await typeAll(SCHEMA, [folder.path("in")], folder.path("out")));
  assert.equal(results.length, 16);
  for (const { sample, type, status, problems, anchor, warnings } of results) {
    assert.deepEqual([type, status, problems], ["ccr2", "typed", []], sample);
    assert.equal(anchor === undefined, sample.endsWith("unplaced"));
    assert.equal(/no position.*whole genome/.test(warnings), sample.endsWith("unplaced"));
  }

  const list = folder.write("list.txt", "in/many.gbk\nin/gz-ncbi.faa.gz\n");
  assert.equal((await ktypr(list, folder.path("k"))).stdout, "many\tccr2\ngz-ncbi\tccr2\n");
});

testWith(TOOLS, "an annotation is used, its gaps are reported, and -r replaces it", async () => {
  using folder = scratch();
  const { records, genes } = await genesOf({ N315 });
  const annotate = (name, keep) =>
    folder.write(name, asGenbank({ records, genes: genes.filter(keep) }, translated));
  const stale = annotate("stale.gbk", (gene) => !isCcrA(gene));
  const inputs = [stale, annotate("empty.gbk", ({ start }) => start < 5000)];
  const results = await typeAll(SCHEMA, inputs, folder.path("out"));
  assert.deepEqual([results.stale.status, results.empty.status], ["probable", "untyped"]);
  for (const { problems } of Object.values(results)) {
    assert.equal(problems.at(-1), "the annotation lacks genes: the DNA has a complete ccr2");
  }
  await ktypr(stale, folder.root, "--reannotate");
  assert.equal(rowsOf(folder.read("stale/stale_ktypr.tsv"))[0].pred_is_complete, "1");
});

testWith(TOOLS, "the flank stays on the anchor's contig", async () => {
  using folder = scratch();
  // The ccr genes have the positions that they had, but in the middle of another contig.
  const contigs = {
    mec: N315.slice(0, 60_000) + randomDna(40_000, 1),
    other: randomDna(60_000, 2) + N315.slice(60_000),
  };
  const { apart } = await typeAll(
    SCHEMA,
    [folder.write("apart.fa", fasta(contigs))],
    folder.path("o"),
  );
  assert.deepEqual([apart.status, apart.anchor.state], ["untyped", "found"]);
});

testWith(TOOLS, "camlhmp ktypr has kTYPr's flags and files", async () => {
  using folder = scratch();
  const out = folder.path("out");
  const endings = (id) => readdirSync(join(out, id)).map((name) => name.slice(id.length)).sort();
  const call = async (strain, ...flags) =>
    (await ktypr(assembly(strain), out, ...flags)).stdout.trim().split("\t")[1];

  assert.equal(await call("N315", "-p", "r1_", "-c", "-n", "-1", "-v"), "ccr2");
  const always = [".gbk", "_filtered_hits.tsv.gz", "_flanks.faa", "_hits.tsv.gz", "_ktypr.tsv"];
  assert.deepEqual(endings("r1_N315"), [".faa", ".gff", "_clink.html", ...always].sort());
  assert.ok(!existsSync(join(out, "r1_results_ktypr.tsv")));
  const read = (ending) => folder.read("out/r1_N315", `r1_N315${ending}`);
  const proteins = read(".faa").match(/^>\S+/gm).map((header) => header.slice(1));
  assert.equal(proteins[0], "r1_N315__NC_002745.2_1");
  assert.deepEqual([...read(".gff").matchAll(/\tID=([^;]+)/g)].map(([, id]) => id), proteins);
  assert.ok(read("_flanks.faa").match(/^>/gm).length < proteins.length);
  assert.match(read("_clink.html"), /ccrA2<\/th><td>[^<]+<\/td><td>ccrA2<\/td><td>100\.0%/);
  const hits = rowsOf(await readText(join(out, "r1_N315/r1_N315_hits.tsv.gz")));
  assert.deepEqual(hits.filter((h) => h.subject === "ccrA1").map((h) => h.bitscore_thr), [
    "0",
    "0",
  ]);

  for (const ending of [".faa", ".gbk"]) {
    const again = await ktypr(join(out, `r1_N315/r1_N315${ending}`), folder.path("again"));
    assert.deepEqual([again.stdout, again.stderr], ["r1_N315\tccr2\n", ""]);
  }
  await ktypr(join(out, "r1_N315/r1_N315.faa"), out, "-ko", "0");
  assert.deepEqual(endings("r1_N315"), [".faa", ...always].sort(), "all but the input is renewed");

  assert.equal(await call("N315", "-f", "5000"), "No K-type assigned");
  assert.equal(await call("N315", "-f", "5000", "-m", "1"), "ccr2");
  assert.equal(await call("RF122"), "No mecA identified");
  assert.equal(await call("JKD6008"), "No K-type assigned");
  assert.equal(await call("JKD6008", "-ic"), "ccr2");
  const selfTrained = folder.read("out/N315/N315.gff");
  assert.equal(await call("N315", "-s"), "ccr2");
  assert.notEqual(folder.read("out/N315/N315.gff"), selfTrained);
});

testWith(TOOLS, "users' names stay text, and a bad genome does not stop the rest", async () => {
  using folder = scratch();
  folder.write("in/=<b>1.fa", fasta({ "<script>;#1": N315 }));
  folder.write("in/bad.fa", "<html>");
  folder.write("in/gap.fa", fasta({ unknown: "N".repeat(120_000) }));
  const args = ["ktypr", "--schema", SCHEMA, "-i", folder.path("in"), "-o", folder.path("out")];
  const { code, stderr } = await caml([...args, "-c", "-p", "../"]);
  assert.equal(code, 1);
  assert.match(stderr, /bad\.fa: not a FASTA/);
  assert.deepEqual(readdirSync(folder.root).sort(), ["in", "out"]);
  const files = filesBelow(folder.path("out"));
  assert.deepEqual(
    rowsOf(files["..%2Fresults_ktypr.tsv"]).map(({ predicted }) => predicted),
    ["ccr2", "No mecA identified"],
  );
  const page = Object.entries(files).find(([name]) => name.endsWith(".html"))[1];
  assert.doesNotMatch(page, /<b>|<script/);
});

testWith(TOOLS, "bad profiles and DNA given as .faa each get one clear line", async () => {
  using folder = scratch();
  const schema = copyOfSchema(folder);
  const type = (input = assembly("N315")) =>
    caml(["type", "--schema", schema, "-o", folder.path("out"), "--force", "--silent", input]);
  const dna = folder.write("genome.faa", fasta({ N315 }));
  assertOneLineError(await type(dna), /genome\.faa: this is DNA, but a \.faa file holds proteins/);

  // The sound profile is in the cache by now, and must not stand in for the damaged one.
  const profile = folder.read("ccr/profiles/ccrA2.hmm");
  folder.write("ccr/profiles/ccrA2.hmm", profile.slice(0, 50_000));
  assertOneLineError(await type(), /ccrA2\.hmm: the profile is cut off/);
  Deno.removeSync(folder.path("ccr/profiles/ccrA2.hmm"));
  assertOneLineError(await type(), /ccrA2\.hmm: the profile of the target "ccrA2" is missing/);

  const args = ["ktypr", "--schema", SCHEMA, "-i", assembly("N315"), "-o", folder.path("k")];
  assertOneLineError(await caml(args, { env: { PATH: "" } }), /apt install hmmer/);
});

testWith(TOOLS, "camlhmp check finds the faults of a profile schema, by line", async () => {
  using folder = scratch();
  const schema = copyOfSchema(folder);
  const check = async (...lines) => {
    folder.write(
      "ccr/schema.yaml",
      ["metadata: {id: x}", "engine: {mode: profile}", ...lines].join("\n"),
    );
    const { code, stdout, stderr } = await caml(["check", schema]);
    assert.equal(code, 1);
    return stdout + stderr;
  };
  const printed = await check(
    "targets:",
    "- {name: ccrA1, cutoff: 5000}",
    "- {name: ccrA2, cutoff: 950}",
    "- {name: spare, cutoff: 950, profile: profiles/ccrA2.hmm}",
    "types:",
    "- {name: one, targets: ccrA1, reference: genes/ccrA1.faa}",
    "- {name: two, targets: ccrA2, reference: clusters/ccr1.gbk}",
    "- {name: twin, targets: ccrA2}",
  );
  assert.match(printed, /yaml:4:\d+: error: "ccrA1" cannot be found: .* scores 107\d/);
  assert.match(printed, /yaml:6:\d+: warning: no type or conserved set uses "spare"/);
  assert.match(printed, /yaml:6:\d+: warning: "ccrA2" and "spare" have the same profile/);
  assert.match(printed, /yaml:8:\d+: .*ccrA1\.faa: a reference cluster must be GenBank/);
  assert.match(printed, /yaml:9:\d+: warning: the reference of "two" types as "-"/);
  assert.match(
    printed,
    /yaml:10:\d+: error: nothing scored tells the types "two" and "twin" apart/,
  );
  assert.match(
    await check("targets: [{name: gone, cutoff: 9}]", "types: [{name: a, targets: gone}]"),
    /yaml:3:\d+: .*gone\.hmm: the profile of the target "gone" is missing/,
  );
});
