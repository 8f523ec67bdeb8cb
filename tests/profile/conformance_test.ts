import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { readText } from "@camlhmp/io";
import { loadSchema } from "@camlhmp/pipeline";
import { residuesToText, textToResidues, translate } from "@camlhmp/seq";
import { run } from "../support/camlhmp.ts";
import { fasta, otherStrand, seededRandom } from "../support/dna.ts";
import { corpus, FULL, testWith } from "../support/needs.ts";
import { rowsOf, scratch } from "../support/scratch.ts";
import { basesOf, camlOk, cutAt, shared, TOOLS, typeAll } from "./support.ts";

const NEEDS = ["corpus", "tar", "xz", ...TOOLS];
const SCHEMA = shared.path("k");
/** Where the genes of E. coli 536's cluster lie, as offsets for `slice`. All but kpsC are K15's. */
const GENES = {
  kpsC: [3_186_694, 3_188_824],
  brokenKpsC: [3_182_729, 3_184_178],
  K15_13: [3_191_048, 3_192_005],
};

let importing;
function importSchema() {
  return importing ??= (async () => {
    mkdirSync(shared.path("data"));
    for (const name of readdirSync(corpus("hmm/db"))) {
      copyFileSync(corpus("hmm/db", name), shared.path("data", name));
    }
    await run("tar", ["-xf", "hmms.tar.xz"], { cwd: shared.path("data") });
    await camlOk(["import", "ktypr", shared.path("data"), "-o", SCHEMA]);
  })();
}

async function ktypr(input, outdir, ...flags) {
  await importSchema();
  await camlOk(["ktypr", "--schema", SCHEMA, "-i", input, "-o", outdir, ...flags]);
  return rowsOf(readFileSync(`${outdir}/results_ktypr.tsv`, "utf8"));
}

const expectedCalls = () => rowsOf(readFileSync(corpus("hmm/expected/calls.tsv"), "utf8"));
const rowFor = (rows, { input }) => rows.find(({ genome_id }) => input.startsWith(genome_id));
const COUNTS = ["predicted", "pred_nr_genes", "pred_genes_in_genome", "pred_is_complete"];

function assertSameCall(row, expected) {
  assert.deepEqual(COUNTS.map((column) => row[column]), COUNTS.map((column) => expected[column]));
  const [score, wanted] = [row.pred_acc_bitscore, expected.pred_acc_bitscore].map(Number);
  assert.ok(Math.abs(score - wanted) <= 0.01 * wanted, `${row.genome_id}: ${score}, not ${wanted}`);
}

/** E. coli 536, or by default the 1 Mb round its cluster; and where its genes are in that. */
async function strain536() {
  const [from, to] = FULL ? [0, undefined] : [2_700_000, 3_700_000];
  const bases = (await basesOf(corpus("hmm/inputs/NC_008253.fna.gz"))).slice(from, to);
  const moved = Object.entries(GENES).map(([name, span]) => [name, span.map((at) => at - from)]);
  return { bases, ...Object.fromEntries(moved) };
}

/** Changes the given share of a gene's codons to those of other amino acids. */
function diverge(gene, share, seed) {
  const random = seededRandom(seed);
  const aminoAcid = (codon) => residuesToText(translate(textToResidues(codon)));
  const codons = gene.match(/.../g);
  const inner = [...codons.keys()].slice(1, -1).map((at) => [random(), at])
    .sort(([a], [b]) => a - b).slice(0, Math.round(share * codons.length));
  const originals = [...codons];
  for (const [, at] of inner) {
    while (aminoAcid(codons[at]) === aminoAcid(originals[at])) {
      codons[at] = originals[1 + Math.floor(random() * (codons.length - 2))];
    }
  }
  return codons.join("");
}

const splice = (bases, [from, to], insert = "") => bases.slice(0, from) + insert + bases.slice(to);

testWith(NEEDS, "the four inputs give kTYPr's calls, in its layouts", async () => {
  using out = scratch();
  for (const keep of FULL ? ["1", "0"] : ["0"]) {
    const rows = await ktypr(corpus("hmm/inputs"), out.root, "-ko", keep);
    assert.equal(rows.length, 4);
    for (const expected of expectedCalls()) assertSameCall(rowFor(rows, expected), expected);
  }

  for (const id of ["GCF_000009565.1_ASM956v1_genomic", "GCF_000019645.1_ASM1964v1_genomic"]) {
    const theirs = (ending) => rowsOf(readFileSync(corpus("hmm/expected", id + ending), "utf8"));
    const [[ours], [old]] = [rowsOf(out.read(id, `${id}_ktypr.tsv`)), theirs("_ktypr.tsv")];
    // kTYPr's own files are from a database with six types fewer.
    assert.deepEqual(Object.keys(ours).filter((column) => column in old), Object.keys(old));
    assert.equal(Object.keys(ours).length, Object.keys(old).length + 6 * 5);
    assert.ok(Math.abs(ours.pred_frac_bitscore - old.pred_frac_bitscore) < 0.02);

    const hits = rowsOf(await readText(out.path(id, `${id}_filtered_hits.tsv.gz`)));
    const oldHits = theirs("_filtered_hits.tsv");
    assert.deepEqual(Object.keys(hits[0]), Object.keys(oldHits[0]));
    for (const { query, subject, bitscore } of oldHits) {
      const hit = hits.find((row) => row.subject === subject);
      assert.equal(hit.query, query);
      assert.ok(Math.abs(hit.bitscore - bitscore) < 0.2, subject);
    }
  }
});

testWith(NEEDS, "whole-genome mode gives the same types", async () => {
  using folder = scratch();
  const typed = expectedCalls().filter(({ pred_is_complete }) => pred_is_complete === "1");
  // Every profile on every protein costs 25 s a genome, so by default it gets a tenth of one.
  const inputs = FULL ? typed.map(({ input }) => corpus("hmm/inputs", input)) : [folder.write(
    typed[0].input.replace(".gz", ""),
    (await readText(corpus("hmm/inputs", typed[0].input))).split(/^(?=>)/m).slice(2600, 3000).join(
      "",
    ),
  )];
  const rows = await ktypr(
    folder.write("list.txt", inputs.join("\n")),
    folder.path("out"),
    "-m",
    "1",
  );
  assert.deepEqual(
    rows.map(({ predicted }) => predicted),
    typed.slice(0, inputs.length).map(({ predicted }) => predicted),
  );
});

testWith(NEEDS, "reference clusters type as themselves", async (t) => {
  await importSchema();
  using folder = scratch();
  const random = seededRandom(6);
  const { types } = (await loadSchema(SCHEMA)).schema;
  assert.equal(types.filter(({ reference }) => reference).length, 91);
  const shuffled = types.map((type) => [random(), type]).sort(([a], [b]) => a - b).map(([, t]) =>
    t
  );
  const host = (await basesOf(corpus("hmm/inputs/MG1655-K12.fasta.gz"))).slice(
    2_600_000,
    3_500_000,
  );
  const forms = [
    [
      "in a chromosome",
      12,
      (bases) => fasta({ chromosome: splice(host, [508_000, 508_000], bases) }),
    ],
    ["alone", 2, (bases) => fasta({ cluster: bases })],
    ["as annotated", 2, (_, path) => readFileSync(path)],
  ];
  for (const [form, count, render] of forms) {
    await t.step(form, async () => {
      const chosen = shuffled.slice(0, FULL ? undefined : count);
      for (const { name, reference } of chosen) {
        const path = `${SCHEMA}/${reference}`;
        folder.write(`${form}/${name}.seq`, render(await basesOf(path), path));
      }
      const results = await typeAll(SCHEMA, [folder.path(form)], folder.path("out"));
      assert.deepEqual(
        chosen.map(({ name }) => [results[name].type, results[name].status]),
        chosen.map(({ name }) => [name, "typed"]),
      );
    });
  }
});

testWith(NEEDS, "a cluster that is cut or lacks a gene says so", async () => {
  await importSchema();
  using folder = scratch();
  const { bases, kpsC, K15_13 } = await strain536();
  const apart = cutAt(bases, kpsC[1] + 150, K15_13[0] + 480);
  const samples = {
    betweenGenes: cutAt(bases, kpsC[1] + 150),
    inAGene: { c3: otherStrand(apart.c3), c2: apart.c2, c1: apart.c1 },
    inTheAnchor: cutAt(bases, kpsC[0] + 1000),
    atTheOrigin: { circle: apart.c2 + apart.c3 + apart.c1 },
    deleted: { chromosome: splice(bases, [K15_13[0] + 6, K15_13[1] - 6]) },
  };
  const inputs = Object.entries(samples).map(([name, s]) => folder.write(`${name}.fa`, fasta(s)));
  const { deleted, ...cut } = await typeAll(SCHEMA, inputs, folder.path("out"));
  for (const { sample, type, fragmented, problems, types } of Object.values(cut)) {
    assert.deepEqual([type, types[0].complete, fragmented], ["K15", true, true], sample);
    assert.match(problems.join(), /cluster fragmented over/);
  }
  assert.deepEqual(cut.inAGene.problems, [
    "K15_13 split over 2 contig ends",
    "cluster fragmented over 3 contigs (c3, c2, c1)",
  ]);
  assert.deepEqual([deleted.type, deleted.status, deleted.fragmented], ["K15", "probable", false]);
  assert.deepEqual(deleted.problems, ["K15_13 missing"]);
});

testWith(NEEDS, "the shortcut gives the whole-genome path's calls", async () => {
  using folder = scratch();
  const { bases, kpsC, brokenKpsC, K15_13 } = await strain536();
  const anchor = otherStrand(bases.slice(...kpsC));
  // The strain has a second, broken copy of the anchor, which would stand in for the first.
  const withAnchor = (gene) => splice(splice(bases, kpsC, otherStrand(gene)), brokenKpsC);
  const samples = {
    intact: { c: bases },
    anchorAt60: { c: withAnchor(diverge(anchor, 0.4, 1)) },
    anchorAt50: { c: withAnchor(diverge(anchor, 0.5, 2)) },
    anchorCut: cutAt(withAnchor(anchor), kpsC[0] + 1000 - (brokenKpsC[1] - brokenKpsC[0])),
    draft: cutAt(bases, kpsC[0] - 90_000, kpsC[0] - 12_000, K15_13[0] - 50, K15_13[0] + 70_000),
    noAnchor: { c: withAnchor("") },
  };
  for (const [name, contigs] of Object.entries(samples)) {
    folder.write(`in/${name}.fa`, fasta(contigs));
  }
  const short = await ktypr(folder.path("in"), folder.path("short"), "-ko", "0");
  const whole = await ktypr(folder.path("in"), folder.path("whole"), "-ko", "1");
  assert.equal(short.length, 6);
  for (const [at, row] of short.entries()) {
    const id = row.genome_id;
    assertSameCall(row, whole[at]);
    assert.equal(row.predicted, id === "noAnchor" ? "No KpsC identified" : "K15");
    // Only the shortcut names genes by their position, so it did not fall back.
    if (id !== "noAnchor") {
      assert.match(folder.read("short", id, `${id}_flanks.faa`), /^>\S+_at\d+ /);
    }
  }
});
