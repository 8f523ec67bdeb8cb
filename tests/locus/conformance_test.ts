import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { runHicap } from "@camlhmp/pipeline/locus";
import { readSequenceFile, residuesToText } from "@camlhmp/seq";
import { run } from "../support/camlhmp.ts";
import { corpus, testWith } from "../support/needs.ts";
import { rowsOf, scratch } from "../support/scratch.ts";
import { assemblyPath, DATABASE, NEEDS } from "./cap_locus.ts";

const REAL = ["Hi75", "Hi84", "M21328"];
const MADE = ["frameshift-bexD", "no-bcs2", "no-bexA", "split-bcs3"]
  .concat([..."acdef"].map((letter) => `type-${letter}`)).map((name) => `made-${name}`);

/** A summary's header and row, with each contig's genes beside its location, in any order. */
function comparable(tsv) {
  const [{ genes_identified, locus_location, ...row }] = rowsOf(tsv);
  const genes = genes_identified.split(";");
  const contigs = locus_location.split(";").map((place, at) => `${place} ${genes[at]}`).sort();
  return { header: tsv.split("\n")[0], ...row, contigs, count: genes.length };
}

/** hicap names a record by its contig's id less the version. */
async function recordsOf(path) {
  const { records } = await readSequenceFile(path, { features: true });
  return Object.fromEntries(records.map(({ id, otherIds, features, residues }) => [
    otherIds.find((name) => !name.includes(".")) ?? id,
    { features, bases: residuesToText(residues) },
  ]));
}

for (const name of [...REAL, ...MADE]) {
  testWith(NEEDS, `${name} is summarised as hicap does`, async () => {
    using out = scratch();
    await runHicap({ query: assemblyPath(name), database: DATABASE, outdir: out.root });
    const expected = corpus("locus/expected", name);
    assert.deepEqual(
      comparable(out.read(`${name}.tsv`)),
      comparable(readFileSync(`${expected}.tsv`, "utf8")),
    );
    if (!REAL.includes(name)) return;
    assert.deepEqual(await recordsOf(out.path(`${name}.gbk`)), await recordsOf(`${expected}.gbk`));
  });
}

const WITHOUT_LOCUS = [
  assemblyPath("made-no-locus"),
  corpus("blast/assemblies/N315.fasta.gz"),
  corpus("blast/assemblies/SRR2912551.fna.gz"),
];

testWith(NEEDS, "no locus, or another species, gives the no-locus row alone", async () => {
  for (const query of WITHOUT_LOCUS) {
    using out = scratch();
    await runHicap({ query, database: DATABASE, outdir: out.root });
    const [file, ...others] = readdirSync(out.root);
    const [, ...cells] = Object.values(rowsOf(out.read(file))[0]);
    assert.deepEqual([cells.join(" "), others], ["cap_not_found - - - - - - -", []]);
  }
});

const BIOPYTHON = `
import sys, warnings
from Bio import SeqIO
warnings.simplefilter("error")
for record in SeqIO.parse(sys.argv[1], "genbank"):
    gene = next(f for f in record.features if f.qualifiers.get("gene") == ["bexB"])
    print(record.id, len(record), gene.extract(record.seq).translate(table=11, cds=True)[0])`;

testWith(
  [...NEEDS, "/usr/lib/python3/dist-packages/Bio"],
  "Biopython reads the genes of a whole contig with an awkward name",
  async () => {
    using out = scratch();
    const id = "gnl|<b>&NODE_1_length_29000_cov_51.123456";
    const text = readFileSync(assemblyPath("made-type-a"), "utf8");
    const query = out.write("odd.fasta", text.replace(">contig_1", `>${id} circular=true`));
    await runHicap({ query, database: DATABASE, outdir: out.root, wholeContigs: true });
    const { stdout, stderr } = await run("/usr/bin/python3", [
      "-c",
      BIOPYTHON,
      out.path("odd.gbk"),
    ]);
    const length = text.replace(/>.*|\s/g, "").length;
    assert.deepEqual([stdout, stderr], [`${id} ${length} M\n`, ""]);
    assert.equal(rowsOf(out.read("odd.tsv"))[0].locus_location, `${id}:237-13185`);
    assert.doesNotMatch(out.read("odd.svg"), /<b>/);
  },
);
