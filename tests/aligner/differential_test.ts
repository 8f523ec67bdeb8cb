/** The embedded aligner against BLAST+, on damaged copies of the corpus's targets. */
import assert from "node:assert/strict";
import { passesFilters } from "@camlhmp/engine";
import { blastEngine } from "@camlhmp/engine-blast";
import { builtinEngine } from "@camlhmp/engine-builtin";
import { readAssembly, readSequenceFile, residuesToText, translate } from "@camlhmp/seq";
import { seededRandom } from "../support/dna.ts";
import { corpus, FULL, testWith } from "../support/needs.ts";
import { ALPHABETS, below, pick, plant, record, withRepeats } from "./plant.ts";

const GENOMES = ["N315.fasta.gz", "O5-GCF_000006765.fna.gz", "smitis.fna.gz"];
const ROW = ["queryIndex", "subjectIndex", "qstart", "qend", "sstart", "send", "length", "nident"];

const targetsOf = async (schema) =>
  (await readSequenceFile(corpus("blast/schemas", schema, "targets.fasta"))).records;
const variantsBy = (records, nameOf) =>
  Object.values(Object.groupBy(records, nameOf))
    .map((variants) => variants.map(({ residues }) => residuesToText(residues)));

const genes = async () => variantsBy(await targetsOf("sccmec"), ({ id }) => id);

async function proteins() {
  const translated = (await targetsOf("sccmec"))
    .map(({ id, residues }) => ({ id, residues: translate(residues).subarray(0, -1) }))
    .filter(({ residues }) => !residuesToText(residues).includes("*"));
  return [
    ...variantsBy(translated, ({ id }) => id),
    ...variantsBy(await targetsOf("pbptyper"), ({ id }) => id.split("_")[0]),
  ];
}

const anyHitPasses = (hits, thresholds) => hits.some((hit) => passesFilters(hit, thresholds));

function unionPasses(hits, { minIdentity, minCoverage }) {
  const covered = new Uint8Array(hits[0]?.qlen ?? 1);
  for (const hit of hits) if (hit.pident >= minIdentity) covered.fill(1, hit.qstart - 1, hit.qend);
  return 100 * covered.reduce((sum, base) => sum + base, 0) / covered.length >= minCoverage;
}

const KINDS = [
  {
    name: "DNA targets",
    tool: "blastn",
    samples: FULL ? 200 : 15,
    load: genes,
    passes: anyHitPasses,
  },
  {
    name: "primers and probes",
    tool: "blastn",
    samples: FULL ? 100 : 5,
    load: async () =>
      (await genes()).map((variants, at) =>
        variants.filter(({ length }) => length > 200).map((text) => text.substr(100, 18 + 4 * at))
      ).filter((variants) => variants.length > 0),
    passes: anyHitPasses,
  },
  {
    name: "DNA regions",
    tool: "blastn",
    samples: FULL ? 80 : 4,
    load: async () => variantsBy(await targetsOf("pasty"), ({ id }) => id),
    passes: unionPasses,
  },
  {
    name: "protein targets",
    tool: "tblastn",
    samples: FULL ? 120 : 6,
    load: proteins,
    passes: anyHitPasses,
  },
];

/** Why two engines' hits for one target give one decision, or two. */
function judge(ours, theirs, thresholds, passes) {
  const found = passes(ours, thresholds);
  if (found === passes(theirs, thresholds)) return found ? "present" : "absent";
  const moved = (by) => ({
    minIdentity: thresholds.minIdentity + by,
    minCoverage: thresholds.minCoverage + by,
  });
  const [yes, no] = found ? [ours, theirs] : [theirs, ours];
  if (passes(no, moved(-0.5)) || !passes(yes, moved(0.5))) return "borderline";
  const blastSaw = (hit) =>
    theirs.some(({ subjectIndex, qstart, qend }) =>
      subjectIndex === hit.subjectIndex && qstart <= hit.qend && hit.qstart <= qend
    );
  return found && !passes(ours.filter(blastSaw), thresholds) ? "missedByBlast" : "unexplained";
}

for (const { name, tool, samples, load, passes } of KINDS) {
  testWith(["corpus", tool], `the embedded aligner decides as BLAST+ does: ${name}`, async () => {
    const variants = await load();
    const genomes = await Promise.all(
      GENOMES.map(async (file) =>
        residuesToText((await readAssembly(corpus("blast/assemblies", file)))[0].residues)
      ),
    );
    const tally = { present: 0, absent: 0, borderline: 0, missedByBlast: 0, unexplained: 0 };
    const rows = { strong: 0, same: 0 };
    const faults = [];
    for (let seed = 0; seed < samples; seed++) {
      const random = seededRandom(seed);
      const texts = variants.map((some) =>
        withRepeats(random, pick(random, some), ALPHABETS[tool])
      );
      const targets = texts.map((text, at) => record(`t${at}`, text));
      const sample = texts.flatMap((text) => plant(random, text, tool, genomes[seed % 3]))
        .map((dna, at) => record(`c${at}`, dna));
      const [ours, theirs] = await Promise.all(
        [builtinEngine, blastEngine].map((engine) => engine.prepare(targets, tool).search(sample)),
      );
      for (const target of targets.keys()) {
        const thresholds = {
          minIdentity: 80 + below(random, 21),
          minCoverage: 80 + below(random, 21),
        };
        const [a, b] = [ours, theirs].map((hits) =>
          hits.filter((hit) => hit.queryIndex === target)
        );
        const verdict = judge(a, b, thresholds, passes);
        tally[verdict]++;
        if (verdict === "unexplained") faults.push({ seed, target, ...thresholds });
      }
      const rowOf = (hit) => ROW.map((column) => hit[column]).join();
      const ourRows = new Set(ours.map(rowOf));
      const strong = theirs.filter(({ pident, bitscore }) => pident >= 80 && bitscore >= 50);
      rows.strong += strong.length;
      rows.same += strong.filter((hit) => ourRows.has(rowOf(hit))).length;
    }
    console.log(tally, rows);
    assert.deepEqual(faults, []);
    assert.ok(tally.present > tally.absent / 10 && tally.absent > tally.present / 10);
    assert.ok(rows.same >= 0.95 * rows.strong);
  });
}
