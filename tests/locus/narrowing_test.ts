import assert from "node:assert/strict";
import { join } from "node:path";
import { readAssembly, residuesToText } from "@camlhmp/seq";
import { filesOf, loadKit } from "../../packages/pipeline/locus/load_kit.ts";
import { loadSchema } from "../../packages/pipeline/load_schema.ts";
import { otherStrand, seededRandom } from "../support/dna.ts";
import { corpus, FULL, ROOT, testWith } from "../support/needs.ts";
import { asContigs, assemblyPath, basesOf, capKit, capParts } from "./cap_locus.ts";
import { NEEDS, verdictOf } from "./cap_locus.ts";

async function narrowedVerdict(kit, contigs, message) {
  const verdict = await verdictOf(kit, contigs);
  assert.deepEqual(verdict, await verdictOf(kit, contigs, { exhaustive: true }), message);
  return verdict;
}

const turned = (sequences) => asContigs(sequences.map(otherStrand).reverse());

for (const name of FULL ? ["Hi75", "Hi84", "M21328"] : ["M21328"]) {
  testWith(NEEDS, `narrowing and turning ${name} change nothing`, async () => {
    const kit = await capKit();
    const verdict = await narrowedVerdict(kit, await readAssembly(assemblyPath(name)));
    const other = await verdictOf(kit, turned(await basesOf(name)));
    assert.deepEqual({ ...other, contigs: [] }, { ...verdict, contigs: [] });
  });
}

/** Up to two copies of a locus with errors, and scraps of it, in a chromosome that is then cut up. */
function damagedGenome(seed, locus, chromosome) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const piece = (bases, length) => bases.substr(below(bases.length - length), length);
  const [substitutions, indels] = [[0, 0.01, 0.05, 0.3][below(4)], [0, 3e-4, 2e-3][below(3)]];
  const withErrors = (bases) =>
    bases.replace(/./g, (base) => {
      if (random() < indels) return random() < 0.5 ? "" : base + base;
      // A C makes few stop codons, so that divergent genes can stay whole.
      return random() < substitutions ? "C" : base;
    });
  const parts = [
    locus,
    ["", "", locus, otherStrand(locus)][below(4)],
    "N".repeat(below(300)),
    ...Array.from({ length: 4 }, () => piece(locus, 60 + below(700))),
  ];
  const genome = parts.map((part) => piece(chromosome, below(30_000)) + withErrors(part)).join("");
  const cuts = Array.from({ length: below(12) }, () => below(genome.length)).sort((a, b) => a - b);
  return [0, ...cuts].map((cut, at) => genome.slice(cut, cuts[at])).filter(Boolean);
}

testWith(
  NEEDS,
  "randomly damaged genomes keep their type, narrowed, exhaustive or turned",
  async () => {
    const [kit, { b, chromosome }] = [await capKit(), await capParts()];
    const loci = [["type_b", b]];
    for (const letter of "acdef") {
      loci.push([
        `type_${letter}`,
        ...await basesOf(`made-type-${letter}`),
      ]);
    }
    const attributes = new Set();
    for (let seed = 0; seed < (FULL ? 150 : 15); seed++) {
      const [truth, locus] = loci[seed % loci.length];
      const genome = damagedGenome(seed, locus, chromosome);
      const verdict = await narrowedVerdict(kit, asContigs(genome), `seed ${seed}`);
      const calls = verdict.types.length > 0 ? verdict.types : [verdict.closest];
      // So far from every reference, a shared gene may align with the wrong type's alone.
      const isRemote = verdict.contigs.every(({ genes }) => genes.every((g) => g.identity < 85));
      assert.ok(
        calls.includes(truth) && (calls.length === 1 || isRemote),
        `seed ${seed}: ${calls}`,
      );
      const { type, status } = await verdictOf(kit, turned(genome));
      assert.deepEqual([type, status], [verdict.type, verdict.status], `seed ${seed}, turned`);
      for (const attribute of verdict.attributes) attributes.add(attribute);
    }
    assert.ok(attributes.size >= 5, [...attributes].join());
  },
);

async function cassetteKit() {
  const loaded = await loadSchema(join(ROOT, "examples/sccmec-locus"));
  return loadKit(loaded.schema, filesOf(loaded));
}

testWith(["prodigal", "blastn"], "a schema without a training file types any size", async () => {
  const kit = await cassetteKit();
  const path = join(ROOT, "examples/sccmec/assemblies/USA300_FPR3757.fasta.gz");
  const bases = residuesToText((await readAssembly(path))[0].residues);
  const samples = {
    "too small for Prodigal to train": [bases.slice(35_000, 51_000)],
    "too small to train well": [bases.slice(0, 70_000)],
    "large enough to train": [bases.slice(0, 30_000), bases.slice(30_000)],
  };
  for (const [size, sequences] of Object.entries(samples)) {
    const verdict = await narrowedVerdict(kit, asContigs(sequences), size);
    assert.deepEqual([verdict.type, verdict.status], ["IV", "typed"], size);
    const other = await verdictOf(kit, turned(sequences));
    assert.deepEqual({ ...other, contigs: [] }, { ...verdict, contigs: [] }, size);
  }
});

if (FULL) {
  testWith(
    NEEDS,
    "narrowing changes nothing in a whole genome that trains its own model",
    async () => {
      const genome = await readAssembly(corpus("blast/assemblies/N315.fasta.gz"));
      const { type, status } = await narrowedVerdict(await cassetteKit(), genome);
      assert.deepEqual([type, status], ["II", "typed"]);
    },
  );
}
