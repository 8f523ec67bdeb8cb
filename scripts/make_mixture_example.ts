/** Rebuilds the made-up sequences and reads of examples/mixture: `deno run -A THIS_FILE`. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { type OutputFile, writeFiles } from "@camlhmp/io";
import { formatFasta, textToResidues } from "@camlhmp/seq";
import {
  type Component,
  mutate,
  randomBases,
  randomFrom,
  simulateReads,
} from "./simulate_reads.ts";

const random = randomFrom(1);
const dna = (length: number): string => randomBases(length, random);
const [exportGenes, transposase, left, right] = [dna(1000), dna(600), dna(3000), dna(3000)];

const [one, two, three] = [dna(2000), dna(2000), dna(2000)];
const loci = {
  "1A": `${exportGenes}${one.slice(0, 999)}G${one.slice(1000)}`,
  "1B": `${exportGenes}${one.slice(0, 999)}A${one.slice(1000)}`,
  "2": exportGenes + two + transposase,
  "3A": exportGenes + three,
  "3B": `${exportGenes}${three.slice(0, 500)}TA${three.slice(500)}`,
};
const genomeWith = (locus: string): string => left + locus + right + transposase;
const isolate = (locus: string, depth: number): Component => [
  mutate(genomeWith(locus), 0.003, random),
  depth,
];

function fasta(id: string, bases: string): Uint8Array {
  return formatFasta([{ id, residues: textToResidues(bases) }], 80);
}

function run(name: string, ...strains: Component[]): OutputFile[] {
  return simulateReads(strains, random).map((text, mate) => (
    { name: `samples/${name}_R${mate + 1}.fastq.gz`, content: gzipSync(text, { level: 9 }) }
  ));
}

writeFiles(fileURLToPath(new URL("../examples/mixture", import.meta.url)), [
  ...Object.entries(loci).map(([type, bases]) => (
    { name: `loci/${type}.fasta`, content: fasta(type, bases) }
  )),
  { name: "decoy.fasta", content: fasta("genome", genomeWith("N".repeat(100))) },
  ...run("mixed", isolate(loci["1A"], 24), isolate(loci["2"], 8)),
  ...run("pure", isolate(loci["1B"], 12)),
  ...run("remnant", isolate(exportGenes, 10)),
  { name: "samples/assembly.fasta", content: fasta("contig1", isolate(loci["3B"], 1)[0]) },
]);
