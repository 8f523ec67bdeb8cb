import assert from "node:assert/strict";
import { NO_WORD, WORD_LENGTH } from "@camlhmp/classifier/reads";
import { textToResidues } from "@camlhmp/seq";
import { mutateAt, otherStrand, randomDna } from "../../../tests/support/dna.ts";
import { bestMatch } from "./best_match.ts";
import { indexWords } from "./index_words.ts";
import { COPY_DEPTH, shred } from "./shred.ts";
import { WordTable } from "./word_table.ts";

const usable = (words) => [...words].filter((word) => word !== NO_WORD);

Deno.test("a word has one number of its own, from either strand", () => {
  const dna = "A".repeat(WORD_LENGTH) + randomDna(3000, 1).replace("A", "C");
  const table = WordTable.withRoomFor(dna.length);
  const words = usable(table.add(textToResidues(dna)));
  assert.equal(new Set(words).size, dna.length - WORD_LENGTH + 1);
  assert.deepEqual(usable(table.find(textToResidues(otherStrand(dna)))).reverse(), words);
  for (const changed of [mutateAt(dna, [500]), `${dna.slice(0, 500)}N${dna.slice(501)}`]) {
    assert.equal(usable(table.find(textToResidues(changed))).length, words.length - WORD_LENGTH);
  }
});

Deno.test("repeats and near copies of a decoy are left out, and variants share as one", () => {
  const [common, own, other, mobile, twice] = [300, 2000, 2000, 400, 100].map(randomDna);
  const loci = [
    common + own + mobile,
    common + mutateAt(own, [50]),
    common + other + twice + twice,
  ];
  const index = indexWords(loci.map(textToResidues), [textToResidues(mutateAt(mobile, [200]))]);
  assert.equal(usable(index.loci[0]).length, 2300);
  assert.deepEqual(usable(index.loci[2].subarray(2300, 2380)), []);
  assert.deepEqual([0, 1000].map((at) => index.sharers[index.loci[1][at]]), [2, 1]);
});

Deno.test("the pieces of a contig have each of its words equally often", () => {
  for (const length of [WORD_LENGTH, 100, 777]) {
    const pieces = shred({ residues: textToResidues(randomDna(length, 1)) });
    const depths = new Array(length - WORD_LENGTH + 1).fill(0);
    for (let piece = 0; piece < pieces.length; piece++) {
      const last = pieces.basesEnd(piece) - WORD_LENGTH;
      for (let at = pieces.basesStart(piece); at <= last; at++) depths[at]++;
    }
    assert.deepEqual([...new Set(depths)], [COPY_DEPTH]);
  }
});

Deno.test("a pattern is found across substitutions and gaps", () => {
  assert.deepEqual(bestMatch("GATTACA", "CCGATTACACC"), { start: 2, end: 9, cost: 0 });
  assert.deepEqual(bestMatch("GATTACA", "CCGATTTACACC"), { start: 2, end: 10, cost: 1 });
  assert.deepEqual(bestMatch("GATTACA", "CCGATACACC"), { start: 2, end: 8, cost: 1 });
  assert.equal(bestMatch("GATTACA", "CCGATCACACC").cost, 1);
});
