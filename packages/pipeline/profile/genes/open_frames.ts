import { reverseComplement, type SequenceRecord, translate } from "@camlhmp/seq";
import type { Stretch } from "./sample_genes.ts";

/** A translation from one stop codon, or contig end, to the next. */
export interface OpenFrame extends Stretch {
  readonly protein: Uint8Array;
}

const STOP = "*".charCodeAt(0);

/** Looks back from where a long enough stretch would end, so that most letters are never read. */
function stretchesWithoutStop(letters: Uint8Array, shortest: number): [number, number][] {
  const stretches: [open: number, stop: number][] = [];
  for (let open = 0; open + shortest <= letters.length;) {
    let stop = open + shortest - 1;
    while (stop >= open && letters[stop] !== STOP) stop--;
    if (stop < open) {
      stop = letters.indexOf(STOP, open + shortest);
      if (stop < 0) stop = letters.length;
      stretches.push([open, stop]);
    }
    open = stop + 1;
  }
  return stretches;
}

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
        for (const [open, stop] of stretchesWithoutStop(letters, Math.ceil(shortest))) {
          const first = Math.max(open, stop - longest);
          const [from, to] = [frame + 3 * first, frame + 3 * stop];
          const start = 1 + (strand === bases ? from : bases.length - to);
          const protein = letters.subarray(first, stop);
          frames.push({ contigIndex, start, end: start + to - from - 1, protein });
        }
      }
    }
  }
  return frames;
}
