import {
  FLANK,
  type Interval,
  type LocusContig,
  type LocusFeature,
  type LocusGene,
  type LocusVerdict,
  mergePlaces,
  type StrandedInterval,
} from "@camlhmp/classifier/locus";
import { drawGeneMap, type GeneArrow, type Stretch, type Track } from "../gene_map/mod.ts";
import type { Markup } from "../markup.ts";
import { geneLabel } from "./gene_label.ts";
import { geneLook, INSERTION, legendOf, OTHER_ORF } from "./looks.ts";

/** Empty sequence that is longer than this is left out. */
const LONGEST_BLANK = 5000;

export function formatRange({ start, end }: Interval): string {
  return `${start}–${end}`.replace(/\B(?=(\d{3})+\b)/g, ",");
}

function arrowsOf(contig: LocusContig, { regions }: LocusVerdict): GeneArrow[] {
  const span = ({ start, end, strand }: StrandedInterval) => ({ start, end, strand });
  const labelled = (found: LocusFeature, label: string) => {
    const figures = `${found.identity}% identity over ${found.coverage}%`;
    return { ...span(found), label, tooltip: `${label} ${formatRange(found)}: ${figures}` };
  };
  return [
    ...contig.otherOrfs.map((orf) => ({ ...span(orf), ...OTHER_ORF })),
    ...contig.genes.map((gene) => (
      { ...labelled(gene, geneLabel(gene)), ...geneLook(regions[gene.region]!.colour, gene.state) }
    )),
    ...contig.insertions.map((found) => ({ ...labelled(found, found.name), ...INSERTION })),
  ];
}

/** The parts of a contig that are worth drawing. */
function stretchesOf(contig: LocusContig, arrows: readonly GeneArrow[]): Stretch[] {
  const { blocks, insertions, otherOrfs, length, wraps } = contig;
  const flanked = [...blocks, ...insertions]
    .map(({ start, end }) => ({ start: start - FLANK, end: end + FLANK }));
  const toEnds = wraps ? [{ ...blocks[0]!, start: 1 }, { ...blocks.at(-1)!, end: length }] : [];
  const places = [...flanked, ...otherOrfs, ...toEnds].map(({ start, end }) => (
    { contigIndex: 0, start: Math.max(1, start), end: Math.min(length, end) }
  ));
  return mergePlaces(places, LONGEST_BLANK).map(({ start, end }) => ({
    start,
    end,
    contigEnds: [...start === 1 ? [0] : [], ...end === length ? [length] : []],
    genes: arrows.filter((arrow) => arrow.start >= start && arrow.end <= end),
  }));
}

/** One stretch from those at the two ends of a circular contig. */
function joinEnds(last: Stretch, first: Stretch): Stretch {
  const length = last.end;
  const moved = first.genes.map((g) => ({ ...g, start: g.start + length, end: g.end + length }));
  const genes = [...last.genes, ...moved];
  return { start: last.start, end: length + first.end, contigEnds: [length], genes };
}

/** Whether genes mostly run against the schema's order. `ranks` are their places in it. */
function runsBackwards(ranks: readonly number[]): boolean {
  const steps = ranks.slice(1).map((rank, at) => Math.sign(rank - ranks[at]!));
  return steps.reduce((sum, step) => sum + step, 0) < 0;
}

function trackOf(contig: LocusContig, verdict: LocusVerdict, ranks: readonly number[]): Track {
  const parts = stretchesOf(contig, arrowsOf(contig, verdict));
  const wraps = contig.wraps && parts.length > 1;
  const inOrder = wraps ? [parts.at(-1)!, ...parts.slice(0, -1)] : parts;
  const stretches = wraps ? [joinEnds(inOrder[0]!, inOrder[1]!), ...inOrder.slice(2)] : inOrder;
  const reversed = runsBackwards(ranks);
  const ranges = inOrder.map(formatRange);
  return {
    title: contig.id,
    notes: reversed ? [...ranges.toReversed(), "reverse strand"] : ranges,
    stretches: reversed ? stretches.map((part) => ({ ...part, reversed })).reverse() : stretches,
  };
}

/**
 * A map of the locus as SVG, with a track for each contig. Tracks are ordered and turned so that
 * the regions read in the schema's order.
 */
export function drawLocus(verdict: LocusVerdict, title: string): Markup {
  const order = verdict.regions.flatMap(({ expected }) => expected);
  const rankOf = ({ name }: LocusGene): number => order.indexOf(name);
  const tracks = verdict.contigs.map((contig) => {
    const ranks = contig.genes.map(rankOf).filter((rank) => rank >= 0);
    return { first: Math.min(order.length, ...ranks), track: trackOf(contig, verdict, ranks) };
  }).sort((a, b) => a.first - b.first).map(({ track }) => track);
  return drawGeneMap({ title, tracks, legend: legendOf(verdict) });
}
