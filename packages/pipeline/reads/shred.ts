import { WORD_LENGTH } from "@camlhmp/classifier/reads";
import type { SequenceRecord } from "@camlhmp/seq";
import type { ReadBatch } from "./gather_evidence.ts";

const STEP = 20;
/** How many of the pieces have any one word of an assembly. */
export const COPY_DEPTH = 8;
const PIECE_LENGTH = COPY_DEPTH * STEP + WORD_LENGTH - 1;
const QUALITIES = new Uint8Array(PIECE_LENGTH).fill("I".charCodeAt(0));

/** A contig as overlapping, faultless reads. They overhang its ends, which keeps the depth even. */
export function shred({ residues }: SequenceRecord): ReadBatch {
  const basesStart = (index: number): number => Math.max(0, (index + 1 - COPY_DEPTH) * STEP);
  const basesEnd = (index: number): number =>
    Math.min(residues.length, (index + 1) * STEP + WORD_LENGTH - 1);
  return {
    bytes: residues,
    length: Math.ceil(residues.length / STEP) + COPY_DEPTH - 1,
    basesStart,
    basesEnd,
    record(index) {
      const bases = residues.subarray(basesStart(index), basesEnd(index));
      return { bases, qualities: QUALITIES.subarray(0, bases.length) };
    },
  };
}
