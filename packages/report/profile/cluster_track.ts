import type { ClusterGene, ClusterPiece, ProfileVerdict } from "@camlhmp/classifier/profile";
import type { GeneArrow, LegendEntry, Stretch } from "../gene_map/mod.ts";

const LOOKS = {
  type: { label: "Gene of the type", colour: "#e08a1e", style: "solid" },
  conserved: { label: "Conserved gene", colour: "#3b7dc4", style: "hatched" },
  other: { label: "Other gene", colour: "#8a93a0", style: "hollow" },
} as const satisfies Record<string, LegendEntry>;

/** What the arrows of {@link arrowsOf} mean. */
export const CLUSTER_LEGEND: readonly LegendEntry[] = Object.values(LOOKS);

/** A contig's end is marked when it is this near, and the drawing is stretched to show it. */
const END_SHOWN_BASES = 1000;

/** An arrow for each gene of the pieces, in the look of its part in the verdict. */
export function arrowsOf(
  pieces: readonly ClusterPiece[],
  { types, conserved, anchor, status }: ProfileVerdict,
): Map<ClusterGene, GeneArrow> {
  const ofType = new Set(status === "untyped" ? [] : types[0]?.targets);
  const ofConserved = new Set([anchor?.name, ...conserved.flatMap(({ targets }) => targets)]);
  const roleOf = (target?: string): keyof typeof LOOKS =>
    !target
      ? "other"
      : ofType.has(target)
      ? "type"
      : ofConserved.has(target)
      ? "conserved"
      : "other";
  return new Map(pieces.flatMap(({ contig, genes }) =>
    genes.map((gene) => {
      const { start, end, strand, target } = gene;
      const tooltip = `${target ?? "gene"} at ${contig}:${start}-${end}`;
      return [gene, { start, end, strand, ...LOOKS[roleOf(target)], label: target, tooltip }];
    })
  ));
}

/** A piece of the sample's cluster as a stretch of a map, with the contig's ends if they are near. */
export function stretchOf(piece: ClusterPiece, arrows: Map<ClusterGene, GeneArrow>): Stretch {
  const { start, end, contigLength, genes } = piece;
  const contigEnds = [0, contigLength].filter((edge) =>
    edge >= start - END_SHOWN_BASES && edge <= end + END_SHOWN_BASES
  );
  return {
    start: contigEnds.includes(0) ? 1 : start,
    end: contigEnds.includes(contigLength) ? contigLength : end,
    contigEnds,
    genes: genes.map((gene) => arrows.get(gene)!),
  };
}

/** Where a piece lies. */
export function describePiece(
  { contig, start, end }: Pick<ClusterPiece, "contig" | "start" | "end">,
): string {
  return `${contig}:${start}-${end}`;
}
