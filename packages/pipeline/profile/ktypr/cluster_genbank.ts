import type { ClusterGene, ClusterPiece } from "@camlhmp/classifier/profile";
import { type Feature, residuesToText } from "@camlhmp/seq";
import { formatGenbank, formatLocation } from "@camlhmp/seq/format-genbank";
import type { SampleGene } from "../genes/sample_genes.ts";
import type { SampleSearch } from "../search_sample.ts";
import type { NameOf } from "./genome_files.ts";

const UNKNOWN_BASE = "N".charCodeAt(0);

/** The searched gene that one of a verdict's stands for. */
export function geneBehind(
  { genes }: SampleSearch,
  { contigIndex }: ClusterPiece,
  { start, end, strand }: ClusterGene,
): SampleGene {
  return genes.find(({ place: p }) =>
    p?.contigIndex === contigIndex && p.start === start && p.end === end && p.strand === strand
  )!;
}

/** The cluster as GenBank, a record for each piece. From proteins, its bases are all N. */
export function clusterGenbank(genomeId: string, search: SampleSearch, nameOf: NameOf): string {
  return formatGenbank(search.verdict.cluster.map((piece) => {
    const { contig, contigIndex, start, end } = piece;
    const features = piece.genes.map((member): Feature => {
      const gene = geneBehind(search, piece, member);
      const moved = { ...member, start: member.start - start + 1, end: member.end - start + 1 };
      const { target } = member;
      const named: Feature["qualifiers"] = target ? [["gene", target], ["hmm_id", target]] : [];
      const translation = residuesToText(gene.protein);
      return {
        key: "CDS",
        location: formatLocation(moved),
        qualifiers: [["locus_tag", nameOf(gene)], ...named, ["translation", translation]],
      };
    });
    const residues = search.records[contigIndex]?.residues.subarray(start - 1, end) ??
      new Uint8Array(end - start + 1).fill(UNKNOWN_BASE);
    return {
      id: contig,
      description: `${genomeId}, ${contig}:${start}-${end}`,
      residues,
      features,
    };
  }));
}
