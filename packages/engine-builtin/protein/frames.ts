import { reverseComplement, translate } from "@camlhmp/seq";
import type { Extent } from "../extent.ts";

/** One of the six translations of a stretch of a contig. */
export interface Frame {
  readonly residues: Uint8Array;
  /** The position in the contig, from 1, of the first codon's first base. */
  readonly origin: number;
  /** 1 on the plus strand, and -1 on the minus strand. */
  readonly sign: number;
}

/** The frames of `bases`, which start at `offset` in their contig, one at a time. */
export function* framesOf(bases: Uint8Array, offset: number = 0): Generator<Frame> {
  for (const sign of [1, -1]) {
    const strand = sign > 0 ? bases : reverseComplement(bases);
    for (const shift of [0, 1, 2]) {
      const origin = offset + (sign > 0 ? 1 + shift : bases.length - shift);
      yield { residues: translate(strand.subarray(shift)), origin, sign };
    }
  }
}

/** Where an alignment with a frame starts and ends in the contig. */
export function positionsOf(
  { subjectFrom, subjectTo }: Extent,
  { origin, sign }: Frame,
): { sstart: number; send: number } {
  return { sstart: origin + sign * 3 * subjectFrom, send: origin + sign * (3 * subjectTo - 1) };
}
