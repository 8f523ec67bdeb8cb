import assert from "node:assert/strict";
import { drawLocus, locusRecords } from "@camlhmp/report/locus";
import { otherStrand } from "../support/dna.ts";
import { testWith } from "../support/needs.ts";
import { asContigs, AT, basesOf, capKit, capParts, deleteAt } from "./cap_locus.ts";
import { NEEDS, rowOf, verdictOf } from "./cap_locus.ts";

const B = "bexA,bexB,bexC,bexD,bcs1,bcs2,bcs3,bcs4,hcsA,hcsB";
const FULL = "full_gene_complement";
let shared;

/**
 * Tests the contigs that `build` makes from a type b locus and 40 kb pieces of chromosome. They must
 * give the same verdict as an exhaustive search, and the same call in reverse on the other strand.
 */
function messy(name, build, check) {
  testWith(NEEDS, name, async () => {
    shared ??= { kit: await capKit(), ...await capParts() };
    const { kit, b, chromosome } = shared;
    const filler = [0, 1, 2, 3].map((at) => chromosome.slice(40_000 * at, 40_000 * (at + 1)));
    const sequences = await build(b, filler);
    const contigs = asContigs(sequences);
    const verdict = await verdictOf(kit, contigs);
    const { type, status, attributes, regions, insertionSequences } = verdict;
    check(rowOf(verdict), verdict, contigs);
    assert.deepEqual(verdict, await verdictOf(kit, contigs, { exhaustive: true }));
    const turned = await verdictOf(kit, asContigs(sequences.map(otherStrand).reverse()));
    assert.partialDeepStrictEqual(turned, {
      type,
      status,
      attributes,
      regions,
      insertionSequences,
    });
    assert.deepEqual(turned.attributes, attributes);
  });
}

messy("tandem copies of the whole locus", (b, [x, y]) => [x + b + b + y], (row, verdict) => {
  assert.deepEqual([verdict.type, verdict.status], ["type_b", "typed"]);
  assert.equal(row.attributes, `${FULL},duplicated`);
  assert.equal(row.genes_identified, `${B},${B}`);
  assert.deepEqual([row.region_II_genes, row.IS1016_hits], ["4/4", 2]);
});

messy(
  "tandem copies, one with part of bexA deleted",
  (b, [x, y]) => [x + b.slice(AT.bexA[1] - 400) + b + y],
  (row) => {
    assert.equal(row.attributes, `${FULL},truncated_genes,duplicated`);
    assert.equal(row.genes_identified, `${B.replace("bexA", "bexA*")},${B}`);
  },
);

messy("copies on two contigs", (b, [x, y, z, w]) => [x + b + y, z + b + w], (row) => {
  assert.equal(row.attributes, `${FULL},fragmented_locus,duplicated`);
  assert.equal(row.genes_identified, `${B};${B}`);
  assert.equal(row.locus_location, "c1:40237-55953;c2:40237-55953");
});

messy(
  "a gene broken into five ORFs",
  (b, [x, y]) => [x + deleteAt(b, [1, 2, 3, 4].map((at) => AT.bcs3[0] + 730 * at)) + y],
  (row, verdict) => {
    assert.equal(row.attributes, `${FULL},truncated_genes`);
    assert.equal(row.genes_identified, B.replace("bcs3", Array(5).fill("bcs3*")));
    assert.equal(verdict.status, "probable");
    assert.match(verdict.problems[0], /^bcs3 is truncated: the best of 5 ORFs covers 2\d/);
  },
);

messy("every gene but the first is broken", (b, [x, y]) => {
  const errors = Array.from({ length: 38 }, (_, at) => 1200 + 390 * at);
  return [x + deleteAt(b, errors) + y];
}, (row, { type, status }) => {
  assert.deepEqual([type, status], ["type_b", "probable"]);
  assert.equal(row.attributes, `${FULL},truncated_genes`);
  assert.match(row.genes_identified, /^bexA(,(bex[BCD]|bcs\d|hcs[AB])\*)+$/);
});

messy(
  "a locus across both ends of a circular contig",
  (b, [x, y]) => [b.slice(9000) + x + y + b.slice(0, 9000)],
  (row, verdict, contigs) => {
    assert.equal(row.attributes, `${FULL},truncated_genes`);
    assert.equal(row.genes_identified, "bcs3*,bcs4,hcsA,hcsB,bexA,bexB,bexC,bexD,bcs1,bcs2,bcs3*");
    const labels = [...drawLocus(verdict, "").text.matchAll(/italic[^>]*>([^<]+)/g)];
    assert.equal(
      labels.map(([, text]) => text).join(),
      `${B.replace("bcs3", "bcs3*,bcs3*")},IS1016`,
    );
    const [{ features }] = locusRecords(verdict, contigs);
    assert.equal(features.filter(({ key }) => key === "misc_feature").length, 2);
  },
);

messy(
  "a circular contig whose ends overlap is not a duplication",
  (b, [x, y]) => [b.slice(5800) + x + y + b.slice(0, 7100)],
  (row) => {
    assert.match(row.genes_identified, /^bcs1\*,bcs2,.*,bcs1,bcs2,bcs3\*$/);
    assert.doesNotMatch(row.attributes, /duplicated/);
  },
);

messy("a stray fragment of a shared gene takes the locus's type", async (b, [x, y, z]) => {
  const acs1 = (await basesOf("made-type-a"))[0].slice(AT.bcs1[0] - 100, AT.bcs1[0] + 600);
  return [b + x, y, z + acs1];
}, (row, { type }) => {
  assert.deepEqual([type, row.region_II_genes], ["type_b", "4/4"]);
  assert.equal(row.genes_identified, `${B};bcs1*`);
});

messy("a fragment at a contig's end is ignored when the locus is far from one", (b, [x, y, z]) => {
  return [x + b + y, z + b.slice(AT.bcs1[0] - 100, AT.bcs1[0] + 600)];
}, (row) => assert.deepEqual([row.genes_identified, row.attributes], [B, FULL]));

messy("a short fragment of a missing gene is found anywhere", (b, [x, y, z, w]) => {
  const [start, end] = AT.bcs2;
  const orf = "TAAGGAGGTAATTAATG";
  const host = `${orf}${b.slice(start + 300, start + 375)}${"AAAGAATTAGCTGAT".repeat(20)}TAA`;
  return [x + b.slice(0, start) + b.slice(end) + y, z + host + w];
}, (row) => assert.equal(row.genes_identified, `${B.replace("bcs2,", "")};bcs2*`));

messy("a gene that is full of stops is a match without an ORF", (b, [x, y]) => {
  const [start, end] = AT.bcs2;
  const stopped = b.slice(start, end).replace(/(.{48}).{12}/g, "$1TTAATTAATTAA");
  return [x + b.slice(0, start) + stopped + b.slice(end) + y];
}, (row) => {
  assert.equal(row.genes_identified, B.replace("bcs2", "bcs2^"));
  assert.deepEqual([row.attributes, row.region_II_genes], [`${FULL},matches_without_orfs`, "4/4"]);
});

messy("a scaffold's gap truncates a gene", (b, [x, y]) => {
  const middle = AT.hcsA[0] + 1000;
  return [x + b.slice(0, middle) + "N".repeat(120) + b.slice(middle + 120) + y];
}, (row) => assert.match(row.genes_identified, /bcs4,(hcsA\*,)+hcsB$/));

messy("a deletion that fuses two genes truncates both", (b, [x, y]) => {
  return [x + b.slice(0, AT.bcs3[0] + 1500) + b.slice(AT.bcs4[0] + 900) + y];
}, (row) => assert.equal(row.genes_identified, B.replace("bcs3,bcs4", "bcs3*,bcs4*")));

messy("genes of two types give both", async (b, [x, y, z]) => {
  return [x + b + y, z + (await basesOf("made-type-a"))[0]];
}, (row, { type, status }) => {
  assert.deepEqual([type, status], ["type_a/type_b", "ambiguous"]);
  assert.deepEqual([row.predicted_serotype, row.region_II_genes], ["type_a,type_b", "8/8"]);
  assert.match(row.genes_identified, /bcs1,bcs2.*;.*acs1,acs2/);
});

messy("another type's allele of a shared gene follows its neighbours", async (b, [x, y]) => {
  const acs1 = (await basesOf("made-type-a"))[0].slice(...AT.bcs1);
  assert.notEqual(acs1, b.slice(...AT.bcs1));
  return [x + b.slice(0, AT.bcs1[0]) + acs1 + b.slice(AT.bcs1[1]) + y];
}, (row, { status }) => assert.deepEqual([row.genes_identified, status], [B, "typed"]));

messy(
  "a locus without its typing region has no type",
  (b, [x, y]) => [x + b.slice(0, AT.bcs1[0] - 50) + b.slice(AT.bcs4[1]) + y],
  (row, { type, status }) => {
    assert.deepEqual([type, status, row.attributes], ["-", "untyped", "missing_genes"]);
  },
);
