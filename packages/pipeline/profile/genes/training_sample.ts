import type { SequenceRecord } from "@camlhmp/seq";

const PIECES = 40;
const PIECE_BASES = 10_000;

/** The size of a {@link trainingSample}. */
export const SAMPLE_BASES: number = PIECES * PIECE_BASES;

/**
 * Pieces at even steps through a genome, so that islands and plasmids have their fair share in a
 * model that is trained on them. A piece that runs off a contig goes on in the next.
 */
export function trainingSample(records: readonly SequenceRecord[]): SequenceRecord[] {
  const total = records.reduce((sum, { residues }) => sum + residues.length, 0);
  const step = Math.max(PIECE_BASES, Math.floor(total / PIECES));
  const pieces: SequenceRecord[] = [];
  let before = 0;
  for (
    const { id, residues } of records.toSorted((a, b) => b.residues.length - a.residues.length)
  ) {
    for (let start = -(before % step); start < residues.length; start += step) {
      const end = start + PIECE_BASES;
      if (end > 0) pieces.push({ id, residues: residues.subarray(Math.max(0, start), end) });
    }
    before += residues.length;
  }
  return pieces;
}
