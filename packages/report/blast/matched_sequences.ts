import type { BlastVerdict } from "@camlhmp/classifier";
import { type SequenceRecord, sliceSpan } from "@camlhmp/seq";

/** The sample's own sequence at each present or split target, read along the target. */
export function matchedSequences(
  verdict: BlastVerdict,
  contigs: readonly SequenceRecord[],
): SequenceRecord[] {
  return verdict.targets.filter(({ state }) => state === "present" || state === "split")
    .flatMap(({ name, pieces }) =>
      pieces.map((piece) => {
        const { contig, contigIndex, start, end, strand, targetStart, targetEnd, identity } = piece;
        const { residues } = contigs[contigIndex ?? contigs.findIndex(({ id }) => id === contig)]!;
        const match = `${piece.reference}:${targetStart}-${targetEnd} identity=${identity}`;
        const description = `${contig}:${start}-${end}(${strand}) ${match}`;
        return { id: name, description, residues: sliceSpan(residues, piece) };
      })
    );
}
