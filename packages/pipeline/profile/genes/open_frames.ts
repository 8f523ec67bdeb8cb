import { reverseComplement, type SequenceRecord, translate } from "@camlhmp/seq";
import type { Stretch } from "./sample_genes.ts";

/** A translation from one stop codon, or contig end, to the next. */
export interface OpenFrame extends Stretch {
  readonly protein: Uint8Array;
}

const STOP = "*".charCodeAt(0);

/**
 * The open frames of `shortest` residues or more, on both strands. Every protein that a gene finder
 * can call is the end of one, so only the last `longest` residues of each are kept.
 */
export function openFrames(
  records: readonly SequenceRecord[],
  { shortest, longest }: { shortest: number; longest: number },
): OpenFrame[] {
  const frames: OpenFrame[] = [];
  for (const [contigIndex, { residues: bases }] of records.entries()) {
    for (const strand of [bases, reverseComplement(bases)]) {
      for (const frame of [0, 1, 2]) {
        const letters = translate(strand.subarray(frame));
        for (let open = 0, stop = 0; stop <= letters.length; stop++) {
          if (stop < letters.length && letters[stop] !== STOP) continue;
          if (stop - open >= shortest) {
            const first = Math.max(open, stop - longest);
            const [from, to] = [frame + 3 * first, frame + 3 * stop];
            const start = 1 + (strand === bases ? from : bases.length - to);
            const protein = letters.subarray(first, stop);
            frames.push({ contigIndex, start, end: start + to - from - 1, protein });
          }
          open = stop + 1;
        }
      }
    }
  }
  return frames;
}
