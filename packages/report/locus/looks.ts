import type { GeneState, LocusVerdict } from "@camlhmp/classifier/locus";
import type { LegendEntry, Look } from "../gene_map/mod.ts";

export const OTHER_ORF: Look = { colour: "#d4d4d4" };
export const INSERTION: Look = { colour: "#3b7dd8", style: "small" };

/** A darker, duller shade of a `#rrggbb` colour. */
function dulled(colour: string): string {
  const mix = (pair: string): string =>
    Math.round(0.6 * parseInt(pair, 16) + 0.4 * 0x48).toString(16).padStart(2, "0");
  return colour.replace(/\w\w/g, mix);
}

export function geneLook(colour: string, state: GeneState): Look {
  if (state === "truncated") return { colour: dulled(colour), style: "hatched" };
  return { colour, style: state === "no_orf" ? "hollow" : "solid" };
}

/** A key to the regions, and to whatever else the map shows. */
export function legendOf({ regions, contigs }: LocusVerdict): LegendEntry[] {
  const genes = contigs.flatMap((contig) => contig.genes);
  const ofState = (state: GeneState, label: string): LegendEntry[] => {
    const example = genes.find((gene) => gene.state === state);
    return example ? [{ label, ...geneLook(regions[example.region]!.colour, state) }] : [];
  };
  const hasOrfs = contigs.some(({ otherOrfs }) => otherOrfs.length > 0);
  const hasInsertions = contigs.some(({ insertions }) => insertions.length > 0);
  return [
    ...regions.map(({ name, colour }) => ({ label: `Region ${name}`, colour })),
    ...ofState("truncated", "Truncated (*)"),
    ...ofState("no_orf", "No ORF (^)"),
    ...hasOrfs ? [{ label: "Other ORF", ...OTHER_ORF }] : [],
    ...hasInsertions ? [{ label: "Insertion sequence", ...INSERTION }] : [],
  ];
}
