import assert from "node:assert/strict";
import { SEARCH_TOOLS } from "@camlhmp/engine";
import { textToResidues, translate } from "@camlhmp/seq";
import { randomDna } from "../../tests/support/dna.ts";
import { testWith } from "../../tests/support/needs.ts";
import { blastEngine } from "./mod.ts";

const GENE = randomDna(660, 1).match(/.../g).filter((codon) => !/TA[AG]|TGA/.test(codon)).join("");
const dna = (id, bases = GENE) => ({ id, residues: textToResidues(bases) });
const protein = (id) => ({ id, residues: translate(textToResidues(GENE)) });

testWith([...SEARCH_TOOLS], "all five programs find a gene, under the ids as written", async () => {
  const [query, subject] = ["pdb|1ABC|é", "gi|x|#1"];
  const pairs = {
    blastn: [dna, dna],
    blastp: [protein, protein],
    blastx: [dna, protein],
    tblastn: [protein, dna],
    tblastx: [dna, dna],
  };
  for (const [tool, [target, contig]] of Object.entries(pairs)) {
    const searcher = blastEngine.prepare([target(query)], tool);
    const [hit] = await searcher.search([contig(subject)], { minIdentity: 95, minCoverage: 95 });
    assert.deepEqual([hit.qseqid, hit.sseqid, hit.pident], [query, subject, 100], tool);
  }
});

testWith(["blastn"], "hits on more than 500 contigs are all kept", async () => {
  const contigs = Array.from({ length: 600 }, () => dna("same", GENE.slice(0, 150)));
  const hits = await blastEngine.prepare([dna("g")], "blastn").search(contigs);
  assert.equal(new Set(hits.map(({ subjectIndex }) => subjectIndex)).size, 600);
});
