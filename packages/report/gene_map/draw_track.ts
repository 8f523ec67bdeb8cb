import { type Markup, markup } from "../markup.ts";
import type { GeneArrow, Stretch, Track } from "./gene_map.ts";
import { LABEL_SIZE, type LabelRow, placeLabels } from "./place_labels.ts";
import { ARROW_HEIGHT, drawArrow, drawContigEnd, drawLine, type Extent } from "./shapes.ts";
import { drawText, FAINT_INK, round, wrapText } from "./text.ts";

export const STRETCH_GAP = 14;
const LEADER = 11;
const TITLE_SIZE = 11;
const NOTE_SIZE = 10;
const LINE_HEIGHT = 14;
/** Bold type is this much wider. */
export const BOLD = 1.12;

/** The columns of a map, in pixels. */
export interface Frame {
  readonly titleLeft: number;
  readonly titleWidth: number;
  readonly left: number;
  readonly right: number;
  readonly pixelsPerBase: number;
}

export interface DrawnTrack {
  readonly svg: Markup;
  /** The height of its line. */
  readonly y: number;
  readonly bottom: number;
  readonly right: number;
  readonly extents: ReadonlyMap<GeneArrow, Extent>;
}

/** A stretch, and the x of the boundary after each of its bases. */
type PlacedStretch = Stretch & { readonly xAfter: (base: number) => number };

function placeStretches(track: Track, { left, pixelsPerBase }: Frame): PlacedStretch[] {
  let next = left;
  return track.stretches.map((stretch) => {
    const [origin, length] = [next, stretch.end - stretch.start + 1];
    next += length * pixelsPerBase + STRETCH_GAP;
    const xAfter = (base: number): number => {
      const bases = Math.min(length, Math.max(0, base - stretch.start + 1));
      return origin + (stretch.reversed ? length - bases : bases) * pixelsPerBase;
    };
    return { ...stretch, xAfter };
  });
}

function placeGenes({ genes, xAfter }: PlacedStretch): [GeneArrow, Extent][] {
  return genes.map((gene) => {
    const [from, to] = [xAfter(gene.start - 1), xAfter(gene.end)];
    return [gene, gene.strand === "+" ? { tail: from, tip: to } : { tail: to, tip: from }];
  });
}

/** `side` is -1 above the track and 1 below it. */
function drawLabels({ labels, slanted }: LabelRow, y: number, side: number): Markup[] {
  const edge = y + side * (ARROW_HEIGHT / 2 + 1);
  const foot = edge + side * LEADER;
  return labels.map(({ text, anchor, x }) => {
    const leader = drawLine([[anchor, edge], [x, foot - side * 2]], FAINT_INK, 0.6);
    const baseline = side < 0 ? foot - 1 : foot + LABEL_SIZE * (slanted ? 0.5 : 0.8);
    const pose = slanted
      ? markup`transform="rotate(${side * 45} ${round(x)} ${round(baseline)})"`
      : markup`text-anchor="middle"`;
    const style = markup`font-style="italic" ${pose}`;
    return markup`${leader}${drawText(text, x, baseline, LABEL_SIZE, style)}`;
  });
}

function titleLines({ title, notes = [] }: Track, width: number): [string, number, Markup][] {
  const styled = (lines: string[], size: number, style: Markup): [string, number, Markup][] =>
    lines.map((line) => [line, size, style]);
  const noteLines = notes.flatMap((note) => wrapText(note, NOTE_SIZE, width));
  return [
    ...styled(wrapText(title, TITLE_SIZE * BOLD, width), TITLE_SIZE, markup`font-weight="bold"`),
    ...styled(noteLines, NOTE_SIZE, markup`fill="${FAINT_INK}"`),
  ];
}

function drawGenes(extents: DrawnTrack["extents"], y: number): Markup[] {
  const layer = ({ style }: GeneArrow): number => Number(style === "small");
  return [...extents].sort(([a], [b]) => layer(a) - layer(b)).map(([gene, extent]) => {
    const tooltip = gene.tooltip && markup`<title>${gene.tooltip}</title>`;
    return markup`<g>${tooltip}${drawArrow(extent, y, gene)}</g>\n`;
  });
}

/** Draws a track downwards from `top`. */
export function drawTrack(track: Track, frame: Frame, top: number, below: boolean): DrawnTrack {
  const stretches = placeStretches(track, frame);
  const extents = new Map(stretches.flatMap(placeGenes));
  const labels = [...extents].flatMap(([{ label }, { tail, tip }]) =>
    label ? [{ text: label, anchor: (tail + tip) / 2 }] : []
  );
  const row = placeLabels(labels, frame.left - STRETCH_GAP / 2, frame.right);
  const lines = titleLines(track, frame.titleWidth);
  const plainSide = Math.max(ARROW_HEIGHT, lines.length * LINE_HEIGHT) / 2;
  const labelSide = Math.max(plainSide, ARROW_HEIGHT / 2 + LEADER + row.height + 2);
  const y = top + (below ? plainSide : labelSide);
  const firstLine = y + 4 - (lines.length - 1) * LINE_HEIGHT / 2;
  const svg = markup`${[
    lines.map(([text, size, style], at) =>
      drawText(text, frame.titleLeft, firstLine + at * LINE_HEIGHT, size, style)
    ),
    stretches.map(({ start, end, xAfter }) =>
      drawLine([[xAfter(start - 1), y], [xAfter(end), y]], FAINT_INK, 1.2)
    ),
    drawGenes(extents, y),
    stretches.map(({ contigEnds = [], xAfter }) =>
      contigEnds.map((base) => drawContigEnd(xAfter(base), y))
    ),
    drawLabels(row, y, below ? 1 : -1),
  ]}`;
  return { svg, y, bottom: top + plainSide + labelSide, right: row.right, extents };
}
