/** Plants damaged copies of targets in pieces of real genomes. `random` is a seeded source. */
import { residuesToText, textToResidues, translate } from "@camlhmp/seq";
import { otherStrand } from "../support/dna.ts";

export const record = (id, text) => ({ id, residues: textToResidues(text) });
export const below = (random, limit) => Math.floor(random() * limit);
export const pick = (random, items) => items[below(random, items.length)];

const CODONS = Object.groupBy(
  Array.from({ length: 64 }, (_, n) => "ACGT"[n >> 4] + "ACGT"[n >> 2 & 3] + "ACGT"[n & 3]),
  (codon) => residuesToText(translate(textToResidues(codon))),
);
export const ALPHABETS = { blastn: "ACGT", tblastn: "ACDEFGHIKLMNPQRSTVWY" };

export const randomText = (random, letters, length) =>
  Array.from({ length }, () => pick(random, letters)).join("");

export const backTranslate = (random, protein) =>
  [...protein].map((residue) => pick(random, CODONS[residue] ?? ["NNN"])).join("");

export function substitute(random, text, share, letters) {
  return [...text]
    .map((letter) => random() < share ? pick(random, letters.replace(letter, "")) : letter).join(
      "",
    );
}

/** Replaces `removed` letters at a random place with what `insert` makes of that place. */
function splice(random, text, removed, insert) {
  const at = below(random, text.length - removed);
  return text.slice(0, at) + insert(at) + text.slice(at + removed);
}

export function withIndel(random, text, letters, longest) {
  const length = 1 + below(random, random() < 0.7 ? 3 : longest);
  return random() < 0.5
    ? splice(random, text, Math.min(length, text.length >> 2), () => "")
    : splice(random, text, 0, () => randomText(random, letters, length));
}

/** Sometimes gives a target a low-complexity stretch or a tandem repeat of its own. */
export function withRepeats(random, text, letters) {
  const roll = random();
  if (roll > 0.2 || text.length < 100) return text;
  const unit = randomText(
    random,
    letters,
    roll < 0.1 ? 1 + below(random, 3) : 8 + below(random, 40),
  );
  return splice(random, text, 0, () => unit.repeat(2 + below(random, 60 / unit.length + 4)));
}

/** The contigs that hold one damaged copy of a target, and sometimes a second. */
export function plant(random, target, tool, genome) {
  const letters = ALPHABETS[tool];
  const piece = (length) => genome.substr(below(random, genome.length - length), length);
  const sometimes = (chance) => random() < chance;
  const copy = () => {
    let text = substitute(random, target, sometimes(0.15) ? 0 : 0.15 * random(), letters);
    while (sometimes(0.4)) text = withIndel(random, text, letters, tool === "blastn" ? 40 : 12);
    let dna = tool === "blastn" ? text : backTranslate(random, text);
    if (sometimes(0.05)) dna = withIndel(random, dna, "ACGT", 3);
    if (sometimes(0.1)) dna = splice(random, dna, 0, () => piece(700 + below(random, 800)));
    if (sometimes(0.15)) {
      const length = 1 + below(random, Math.min(60, dna.length >> 2));
      dna = splice(random, dna, length, () => "N".repeat(length));
    }
    if (sometimes(0.1)) {
      dna = splice(random, dna, 0, () => pick(random, ["AAA", "ATATAT"]).repeat(5));
    }
    if (sometimes(0.1)) dna = splice(random, dna, 0, (at) => dna.substr(at, 3 * below(random, 30)));
    return dna;
  };
  const planted = sometimes(0.1) ? copy() + piece(below(random, 300)) + copy() : copy();
  const contig = piece(1500) + planted + piece(1500);
  const cut = 1500 + below(random, planted.length);
  return (sometimes(0.2) ? [contig.slice(0, cut), contig.slice(cut)] : [contig])
    .map((dna) => sometimes(0.5) ? dna : otherStrand(dna));
}
