import assert from "node:assert/strict";
import { passesFilters } from "@camlhmp/engine";
import {
  ALPHABETS,
  backTranslate,
  below,
  pick,
  plant,
  randomText,
  record,
  substitute,
  withIndel,
} from "../../tests/aligner/plant.ts";
import { randomDna, seededRandom } from "../../tests/support/dna.ts";
import { FULL } from "../../tests/support/needs.ts";
import { builtinEngine } from "./mod.ts";

/** Alleles that descend from each other by substitutions, indels and lost ends. */
function evolve(random, letters, length, count) {
  const alleles = [randomText(random, letters, length)];
  while (alleles.length < count) {
    let next = substitute(random, pick(random, alleles), random() < 0.1 ? 0.08 : 0.01, letters);
    if (random() < 0.15) next = withIndel(random, next, letters, 9);
    if (random() < 0.1) next = next.slice(below(random, 8), next.length - below(random, 8));
    alleles.push(next);
  }
  return alleles;
}

function callOf(hits, thresholds) {
  const passing = hits.filter((hit) => passesFilters(hit, thresholds));
  const exact = passing.filter((hit) => hit.nident === hit.length && hit.length === hit.qlen);
  return {
    exact: exact.map(({ qseqid, sstart }) => `${qseqid}@${sstart}`),
    passing: Math.min(2, passing.length),
    best: Math.max(0, ...passing.map(({ bitscore }) => bitscore)),
  };
}

for (const [tool, lengths] of [["blastn", [450, 104]], ["tblastn", [200, 84]]]) {
  Deno.test(`pruning changes no allele call: ${tool}`, async () => {
    const genome = randomDna(20_000, 1);
    const seen = { exact: 0, novel: 0, none: 0, sameBest: 0 };
    for (let seed = 0; seed < (FULL ? 150 : 8); seed++) {
      const random = seededRandom(seed);
      const loci = lengths.map((length) => evolve(random, ALPHABETS[tool], length, 80));
      const targets = loci.flatMap((alleles, locus) =>
        alleles.map((text, at) => record(`${locus}_${at}`, text))
      );
      const exactCopy = (text) => tool === "blastn" ? text : backTranslate(random, text);
      const sample = loci.flatMap((alleles) => [
        ...plant(random, pick(random, alleles), tool, genome),
        ...random() < 0.3 ? [genome.slice(0, 90) + exactCopy(pick(random, alleles))] : [],
      ]).map((dna, at) => record(`c${at}`, dna));
      const thresholds = {
        minIdentity: 75 + below(random, 26),
        minCoverage: 80 + below(random, 21),
      };
      const groups = targets.map(({ id }) => id[0]);
      const searcher = builtinEngine.prepare(targets, tool);
      const all = await searcher.search(sample);
      const pruned = await searcher.search(sample, { alleles: { groups, thresholds } });
      for (const locus of new Set(groups)) {
        const [{ best, ...call }, { best: trueBest, ...trueCall }] = [pruned, all]
          .map((hits) => callOf(hits.filter(({ qseqid }) => qseqid[0] === locus), thresholds));
        assert.deepEqual(call, trueCall, `seed ${seed}`);
        seen[call.exact.length > 0 ? "exact" : call.passing > 0 ? "novel" : "none"]++;
        if (call.exact.length === 0 && best > 0 && best === trueBest) seen.sameBest++;
      }
    }
    assert.ok(seen.exact > 0 && seen.none > 0 && seen.novel > 0, JSON.stringify(seen));
    assert.ok(seen.sameBest >= 0.95 * seen.novel, JSON.stringify(seen));
  });
}

Deno.test("the pieces of a split gene are hits of one allele", async () => {
  const alleles = evolve(seededRandom(1), "ACGT", 600, 200);
  const targets = alleles.map((text, at) => record(`gene_${at}`, text));
  const novel = substitute(seededRandom(2), alleles[150], 0.01, "ACGT");
  const sample = [record("a", novel.slice(0, 250)), record("b", novel.slice(250))];
  const thresholds = { minIdentity: 95, minCoverage: 95 };
  const hits = await builtinEngine.prepare(targets, "blastn")
    .search(sample, { alleles: { groups: targets.map(() => "gene"), thresholds } });
  const pieces = hits.filter(({ qseqid }) => qseqid === "gene_150");
  assert.deepEqual(pieces.map(({ sseqid }) => sseqid).sort(), ["a", "b"]);
  assert.ok(hits.length < 20);
});

Deno.test("few of many alleles are aligned to find the exact one", async () => {
  const alleles = [...new Set(evolve(seededRandom(1), "ACGT", 600, 1000))];
  const targets = alleles.map((text, at) => record(`gene_${at}`, text));
  const thresholds = { minIdentity: 95, minCoverage: 95 };
  const hits = await builtinEngine.prepare(targets, "blastn")
    .search([record("a", alleles[900])], {
      alleles: { groups: targets.map(() => "gene"), thresholds },
    });
  assert.ok(callOf(hits, thresholds).exact.includes("gene_900@1"));
  assert.ok(hits.length < 50);
});
