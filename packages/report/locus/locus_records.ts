import {
  FLANK,
  type GeneState,
  type Interval,
  type LocusContig,
  type LocusVerdict,
  type StrandedInterval,
} from "@camlhmp/classifier/locus";
import { type Feature, type SequenceRecord, sliceSpan } from "@camlhmp/seq";
import { formatLocation } from "@camlhmp/seq/format-genbank";

const ORDINALS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const STATE_NOTES: Readonly<Record<GeneState, string>> = {
  complete: "",
  truncated: ";fragment",
  no_orf: ";no_orf",
};

type Annotation = StrandedInterval & Omit<Feature, "location">;

function cds({ start, end, strand }: StrandedInterval, gene: string, note: string): Annotation {
  return { key: "CDS", start, end, strand, qualifiers: [["gene", gene], ["note", note]] };
}

/** The first feature stands at base 1,000 of the record, as it does in hicap's files. */
function flankedExtent({ blocks, insertions, length }: LocusContig): Interval {
  const parts = [...blocks, ...insertions];
  return {
    start: Math.max(1, Math.min(...parts.map(({ start }) => start)) - FLANK + 1),
    end: Math.min(length, Math.max(...parts.map(({ end }) => end)) + FLANK),
  };
}

/**
 * An annotated record for each contig of the locus, cut down to the locus and its flanks unless
 * `wholeContigs` is set. `sample` is the contigs that the verdict is about.
 */
export function locusRecords(
  verdict: LocusVerdict,
  sample: readonly SequenceRecord[],
  { wholeContigs = false }: { wholeContigs?: boolean } = {},
): SequenceRecord[] {
  let [loci, orfs] = [0, 0];
  return verdict.contigs.map((contig) => {
    const { start, end } = wholeContigs ? { start: 1, end: contig.length } : flankedExtent(contig);
    const annotations = [
      ...contig.blocks.map((block): Annotation => (
        { key: "misc_feature", ...block, strand: "+", qualifiers: [["note", `locus_${++loci}`]] }
      )),
      ...contig.genes.map((gene) => {
        const region = `region_${ORDINALS[gene.region] ?? gene.region + 1}`;
        return cds(gene, gene.name, region + STATE_NOTES[gene.state]);
      }),
      ...contig.insertions.map((found) => cds(found, found.name, "insertion_sequence")),
      ...contig.otherOrfs.filter((orf) => orf.start >= start && orf.end <= end)
        .map((orf) => cds(orf, `orf_${++orfs}`, "misc_orf")),
    ];
    const features = annotations.sort((a, b) => a.start - b.start).map((found) => {
      const moved = { ...found, start: found.start - start + 1, end: found.end - start + 1 };
      return { key: found.key, location: formatLocation(moved), qualifiers: found.qualifiers };
    });
    const residues = sample[contig.index]!.residues.subarray(start - 1, end);
    const description = `Bases ${start} to ${end} of ${contig.length}`;
    return { id: contig.id, description, residues, features };
  });
}

/** The sample's own sequence at each gene of the locus. */
export function geneSequences(
  verdict: LocusVerdict,
  sample: readonly SequenceRecord[],
): SequenceRecord[] {
  return verdict.contigs.flatMap(({ id, index, genes }) =>
    genes.map((gene) => {
      const { name, start, end, strand, state, identity, coverage } = gene;
      const match = `${state} identity=${identity} coverage=${coverage}`;
      const description = `${id}:${start}-${end}(${strand}) ${match}`;
      return { id: name, description, residues: sliceSpan(sample[index]!.residues, gene) };
    })
  );
}
