/**
 * Gene maps as SVG: tracks of labelled arrows, with a scale, a legend, and links between genes.
 * Labels never overlap. The SVG has no ids, styles or scripts, so a page can hold any number.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { drawGeneMap, type GeneArrow } from "@camlhmp/report/gene-map";
 *
 * const ours: GeneArrow = { start: 101, end: 900, strand: "+", label: "abcA", colour: "#5cb85c" };
 * const theirs: GeneArrow = { ...ours, end: 600, style: "hatched" };
 * const svg = drawGeneMap({
 *   title: "A sample and its reference",
 *   tracks: [
 *     { title: "reference", stretches: [{ start: 1, end: 1000, genes: [ours] }] },
 *     { title: "sample", stretches: [{ start: 1, end: 600, contigEnds: [600], genes: [theirs] }] },
 *   ],
 *   links: [{ from: ours, to: theirs, identity: 97.5 }],
 *   legend: [{ label: "Truncated", colour: "#5cb85c", style: "hatched" }],
 * });
 * assert.match(svg.text, /97\.5% identity/);
 * ```
 *
 * @module
 */
export { drawGeneMap } from "./draw_gene_map.ts";
export type {
  ArrowStyle,
  GeneArrow,
  GeneLink,
  GeneMap,
  LegendEntry,
  Look,
  Stretch,
  Track,
} from "./gene_map.ts";
