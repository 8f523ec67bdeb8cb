import { type LocationPart, textToResidues } from "@camlhmp/seq";
import { ToolError } from "../process/mod.ts";

/** A gene, with its stop codon. `openStart` and `openEnd` are its left and right on the contig. */
export interface GeneCall extends LocationPart {
  /** Which of the contigs that were given it lies on. */
  readonly contigIndex: number;
  /** Without the final stop. */
  readonly protein: Uint8Array;
  readonly score: number;
  /** Prodigal's GFF3 attributes, such as `start_type`, without its `ID`. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

const GFF_GENE =
  /^c(\d+)\t[^\t]+\tCDS\t(\d+)\t(\d+)\t(\S+)\t([+-])\t0\tID=\w+;(partial=([01])([01]).*)$/;

/** Pairs the genes of Prodigal's GFF3 with its proteins, which come in the same order. */
export function parseGenes(gff: string, faa: string): GeneCall[] {
  const lines = gff.split(/\r?\n/).filter((line) => line && !line.startsWith("#"));
  const proteins = faa.split(/^>.*$/m).slice(1);
  if (lines.length !== proteins.length) {
    throw new ToolError(`prodigal gave ${lines.length} genes but ${proteins.length} proteins`);
  }
  return lines.map((line, index) => {
    const [, contig, start, end, score, strand, attributes, left, right] = GFF_GENE.exec(line) ??
      [];
    if (!attributes) {
      throw new ToolError(`cannot read the output of prodigal: found "${line.slice(0, 80)}"`);
    }
    return {
      contigIndex: Number(contig),
      start: Number(start),
      end: Number(end),
      strand: strand === "+" ? "+" : "-",
      openStart: left === "1",
      openEnd: right === "1",
      protein: textToResidues(proteins[index]!.replace(/\s/g, "").replace(/\*$/, "")),
      score: Number(score),
      attributes: [...attributes.matchAll(/(\w+)=([^;]*)/g)].map((pair) => [pair[1]!, pair[2]!]),
    };
  });
}
