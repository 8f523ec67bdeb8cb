import type { ClusterGene, ClusterPiece, ProfileVerdict } from "@camlhmp/classifier/profile";
import { drawGeneMap } from "../gene_map/mod.ts";
import { type Content, type Markup, markup } from "../markup.ts";
import { arrowsOf, CLUSTER_LEGEND, describePiece, stretchOf } from "./cluster_track.ts";
import { table } from "./explain_profile.ts";

/** A gene of the sample's cluster, and its match in the reference. */
export interface ClusterLink {
  readonly from: ClusterGene;
  readonly to: ClusterGene;
  /** Of the proteins, in percent. */
  readonly identity: number;
}

/** A typed sample against its type's reference cluster. Links hold the genes of the two. */
export interface ClusterComparison {
  readonly sample: string;
  readonly verdict: ProfileVerdict;
  readonly reference: readonly ClusterPiece[];
  readonly links: readonly ClusterLink[];
}

const STYLE = markup`
body { font: 14px/1.45 system-ui, sans-serif; color: #1a202c; max-width: 1200px; margin: 20px auto; }
h1 { font-size: 22px; overflow-wrap: anywhere; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; }
th, td { text-align: left; padding: 2px 24px 2px 0; border-bottom: 1px solid #e2e6eb; }`;

/** The sample's pieces in the reference's order, each turned to run as the reference does. */
function arrange({ verdict, links }: ClusterComparison): { piece: ClusterPiece; turn: boolean }[] {
  return verdict.cluster.map((piece) => {
    const own = links.filter(({ from }) => piece.genes.includes(from));
    const opposed = own.filter(({ from, to }) => from.strand !== to.strand);
    const middle = own.map(({ to }) => to.start).sort((a, b) => a - b)[own.length >> 1];
    return { piece, turn: 2 * opposed.length > own.length, at: middle ?? Number.MAX_VALUE };
  }).sort((a, b) => a.at - b.at);
}

function drawComparison(comparison: ClusterComparison): Markup {
  const { sample, verdict, reference, links } = comparison;
  const arrows = arrowsOf([...verdict.cluster, ...reference], verdict);
  const pieces = arrange(comparison);
  return drawGeneMap({
    title: "The sample's cluster above the reference",
    width: 1200,
    tracks: [{
      title: sample,
      notes: pieces.map(({ piece, turn }) => describePiece(piece) + (turn ? ", reversed" : "")),
      stretches: pieces.map(({ piece, turn }) => ({ ...stretchOf(piece, arrows), reversed: turn })),
    }, {
      title: `${verdict.types[0]!.name} reference`,
      notes: reference.map(({ contig }) => contig),
      stretches: reference.map((piece) => ({ ...stretchOf(piece, arrows), contigEnds: [] })),
    }],
    legend: CLUSTER_LEGEND,
    links: links.map((link) => ({
      ...link,
      from: arrows.get(link.from)!,
      to: arrows.get(link.to)!,
    })),
  });
}

function linkRows({ verdict, links }: ClusterComparison): Content[][] {
  return verdict.cluster.flatMap(({ contig, genes }) =>
    genes.map((gene) => {
      const link = links.find(({ from }) => from === gene);
      const match = link ? link.to.target ?? `gene at ${link.to.start}` : "none";
      const identity = link && `${link.identity.toFixed(1)}%`;
      return [gene.target ?? "-", describePiece({ contig, ...gene }), match, identity];
    })
  );
}

/** A whole page, which uses no script and no network. */
export function comparisonPage(comparison: ClusterComparison): Markup {
  const { sample, verdict: { type, status, problems } } = comparison;
  const header = ["Gene", "Where", "Match in the reference", "Protein identity"];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${sample}: ${type}</title><style>${STYLE}</style></head>
<body><h1>${sample}: ${type} (${status})</h1>
${problems.length > 0 && markup`<ul>${problems.map((problem) => markup`<li>${problem}</li>`)}</ul>`}
${drawComparison(comparison)}
${table(header, linkRows(comparison))}
</body></html>
`;
}
