/** What real isolates do to a caller, each on a small made-up schema. */
import assert from "node:assert/strict";
import { serocall } from "@camlhmp/pipeline/reads";
import { formatYaml } from "@camlhmp/schema";
import { mutate, randomFrom, simulateReads } from "../../scripts/simulate_reads.ts";
import { fasta, mutateAt, otherStrand, randomDna } from "../support/dna.ts";
import { testWith } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

const [shared, genome, mobile, extra] = [1500, 6000, 800, 1200].map(randomDna);
const genes = (seed) => shared + randomDna(3500, seed);
const every = (step, from = 0, to = 5000) =>
  Array.from({ length: (to - from) / step }, (_, at) => from + at * step + 30);
const [A, B, C, D, E] = [10, 11, 12, 13, 14].map(genes);
const LOCI = {
  // Two sites, and differences that do not matter. The second is written on the other strand.
  A1: A,
  A2: otherStrand(mutateAt(A, [2999, 3999, ...every(250)])),
  // One site and nothing else; then the same with a further gene.
  B1: B,
  B2: mutateAt(B, [2999]),
  B3: B + extra,
  // Scattered differences and no site.
  C1: C,
  C2: mutateAt(C, every(100)),
  D: D + mobile,
  // A gene of their own each, and many differences that do not matter.
  E1: E + randomDna(500, 20),
  E2: mutateAt(E, every(40, 1600, 4800)) + randomDna(500, 21),
};
const SITES = [
  { types: ["A1", "A2"], positions: [3000, 2001] },
  { types: ["A1", "A2"], positions: [4000, 1001] },
  { types: ["B1", "B2", "B3"], positions: [3000, 3000, "5500-5600"] },
];
const changed = (bases, rate) => mutate(bases, rate, randomFrom(bases.length));
const ROUGH = { readLength: 150, insert: 140, tailQuality: 6, unevenness: 0.5 };

/** For each case: the sample, the percentage of each call, the status, and a problem. */
const CASES = {
  "a minor type under a changed major one": [[[changed(C, 0.01), 196], [LOCI.D, 4]], {
    C1: 98,
    D: 2,
  }],
  "adapters, poor tails and uneven depth": [
    [[changed(C, 0.005), 60]],
    { C1: 100 },
    "typed",
    /^$/,
    ROUGH,
  ],
  "many copies of another locus's transposase": [[[C, 40], [changed(mobile, 0.01), 400]], {
    C1: 100,
  }],
  "a part of another locus elsewhere in the genome": [[[C, 40], [D.slice(1500, 3000), 40]], {
    C1: 100,
  }],
  "sites outweigh the rest of the locus": [[[mutateAt(A, every(250)), 40]], { A1: 100 }, "typed"],
  "substitutions on both sides of a site": [[[mutateAt(LOCI.B2, [2994, 3003]), 40]], { B2: 100 }],
  "two types that differ at one base": [[[B, 280], [LOCI.B2, 120]], { B1: 70, B2: 30 }, "mixed"],
  "two types that differ only at sites": [[[A, 280], [mutateAt(A, [2999, 3999]), 120]], {
    A1: 70,
    A2: 30,
  }],
  "two strains of one type": [[[A, 50], [mutateAt(A, every(250)), 50]], { A1: 100 }, "typed"],
  "a locus without the further gene": [[[B, 40]], { B1: 100 }, "typed"],
  "a locus with the further gene": [[[LOCI.B3, 40]], { B3: 100 }, "typed"],
  "alike types in a mixture": [[[C, 90], [LOCI.C2, 10]], { C1: 90, C2: 10 }],
  "a mosaic that is mostly one type": [[[mutateAt(C, every(100, 0, 1200)), 40]], { C1: 100 }],
  "a mosaic that is half of each": [
    [[mutateAt(C, every(100, 0, 2500)), 40]],
    { "C1/C2": 100 },
    "ambiguous",
  ],
  "one type's gene in another's locus": [[[LOCI.E2.slice(0, 5000) + LOCI.E1.slice(5000), 40]], {
    "E1/E2": 100,
  }, "ambiguous"],
  "sites that contradict": [
    [[mutateAt(A, [2999]), 40]],
    { "A1/A2": 100 },
    "ambiguous",
    /contradict/,
  ],
  "a site with no reads": [[[B.slice(0, 2980) + B.slice(3020), 40]], { "B1/B2": 100 }, "ambiguous"],
  "a minor strain that by chance has no reads at the sites": [
    [[LOCI.A2, 60], [A.slice(0, 2980) + A.slice(3020, 3980) + A.slice(4020), 4]],
    { A2: 94, "A1/A2": 6 },
  ],
  "a third base at a site": [[[mutateAt(LOCI.B2, [2999]), 40]], { "B1/B2": 100 }, "ambiguous"],
  "no locus at all": [[[genome, 10]], {}, "untyped", /no type has 20% of its distinguishing/],
  "a locus with a deletion": [
    [[D.slice(0, 4200), 40]],
    { D: 100 },
    "probable",
    /% of D is covered/,
  ],
  "fragments of a locus": [
    [[D.slice(0, 3000), 40], [genome, 40]],
    {},
    "untyped",
    /% of D is covered/,
  ],
  "a trace beside a genome with no locus": [
    [[D, 6], [genome, 60]],
    { D: 100 },
    "probable",
    /most cells/,
  ],
  "reads too poor to use": [[[D, 20]], {}, "untyped", /too poor/, {
    readLength: 40,
    tailQuality: -200,
  }],
};

testWith(["bwa"], "hard samples get the right call, or no more than the evidence", async (test) => {
  using folder = scratch();
  const types = Object.entries(LOCI).map(([name, bases]) => (
    { name, locus: folder.write(`${name}.fasta`, fasta({ [name]: bases })) }
  ));
  const decoys = [folder.write("decoy.fasta", fasta({ genome: genome + mobile }))];
  const yaml = { metadata: { id: "hard" }, engine: { mode: "reads" }, types, decoys, sites: SITES };
  const schema = folder.write("schema.yaml", formatYaml(yaml));
  for (const [name, [sample, truth, status, problem, library]] of Object.entries(CASES)) {
    await test.step(name, async () => {
      const reads = simulateReads(sample, randomFrom(1), library)
        .map((text, mate) => folder.write(`R${mate}`, text));
      const verdict = await serocall({ schema, reads, prefix: folder.path("out"), threads: 1 });
      assert.deepEqual(verdict.abundances.map(({ type }) => type), Object.keys(truth));
      for (const { type, percent, interval: [low, high] } of verdict.abundances) {
        assert.ok(Math.abs(percent - truth[type]) <= Math.max(1, high - low), `${type} ${percent}`);
        assert.ok(high - low < 12);
      }
      if (status) assert.equal(verdict.status, status);
      if (problem) assert.match(verdict.problems.join(), problem);
    });
  }
});
