import { type Markup, markup } from "../markup.ts";
import { drawKey } from "./draw_key.ts";
import { BOLD, type DrawnTrack, drawTrack, type Frame, STRETCH_GAP } from "./draw_track.ts";
import type { GeneLink, GeneMap, Track } from "./gene_map.ts";
import { SLANTED_PITCH } from "./place_labels.ts";
import { ARROW_HEIGHT, formatPoints, linkShade, type Point } from "./shapes.ts";
import { drawText, FONT, INK, wrapText } from "./text.ts";

const MARGIN = 14;
const TITLE_WIDTH = 146;
const HEADING_SIZE = 14;
const TRACK_GAP = 16;
const LINK_GAP = 56;

/** The width at which a track's labels fit when they are slanted. */
function leastWidth({ stretches }: Track): number {
  const labelled = stretches.flatMap(({ genes }) => genes.filter(({ label }) => label));
  return Math.max(labelled.length * SLANTED_PITCH, 3 * STRETCH_GAP * stretches.length);
}

function frameOf({ tracks, width = 900 }: GeneMap): Frame {
  const left = MARGIN + TITLE_WIDTH + STRETCH_GAP;
  const room = Math.ceil(Math.max(width - left - MARGIN, 200, ...tracks.map(leastWidth)));
  const scales = tracks.map(({ stretches }) => {
    const bases = stretches.reduce((sum, { start, end }) => sum + end - start + 1, 0);
    return (room - STRETCH_GAP * (stretches.length - 1)) / bases;
  });
  const pixelsPerBase = Math.min(1, ...scales);
  return { titleLeft: MARGIN, titleWidth: TITLE_WIDTH, left, right: left + room, pixelsPerBase };
}

function drawLink({ from, to, identity }: GeneLink, tracks: readonly DrawnTrack[]): Markup {
  const [one, other] = [from, to].map((gene) => tracks.find(({ extents }) => extents.has(gene)));
  if (!one || !other) throw new RangeError("cannot draw a link to a gene that is on no track");
  const [a, b] = [one.extents.get(from)!, other.extents.get(to)!];
  const inset = Math.sign(other.y - one.y) * ARROW_HEIGHT / 2;
  const [aY, bY] = [one.y + inset, other.y - inset];
  const corners: Point[] = [[a.tail, aY], [a.tip, aY], [b.tip, bY], [b.tail, bY]];
  const paint = markup`fill="${linkShade(identity)}" stroke="#ffffff" stroke-width="0.5"`;
  const tooltip = markup`<title>${identity.toFixed(1)}% identity</title>`;
  return markup`<polygon points="${formatPoints(corners)}" ${paint}>${tooltip}</polygon>\n`;
}

/** Draws a map as an `<svg>` element, which can stand in a page or be saved as a file. */
export function drawGeneMap(map: GeneMap): Markup {
  const { title, tracks, links = [] } = map;
  const frame = frameOf(map);
  let top = MARGIN;
  const heading = wrapText(title, HEADING_SIZE * BOLD, frame.right - MARGIN).map((line) =>
    drawText(line, MARGIN, top += HEADING_SIZE + 2, HEADING_SIZE, markup`font-weight="bold"`)
  );
  const drawn = tracks.map((track, at) => {
    const isLinked = links.length > 0 && at > 0;
    // The last track's labels go below it, clear of the links.
    const below = isLinked && at === tracks.length - 1;
    const result = drawTrack(track, frame, top + (isLinked ? LINK_GAP : TRACK_GAP), below);
    top = result.bottom;
    return result;
  });
  const key = drawKey(map, frame, top + TRACK_GAP / 2);
  const width = Math.ceil(Math.max(frame.right, ...drawn.map(({ right }) => right)) + MARGIN);
  const height = Math.ceil(key.bottom + MARGIN / 2);
  const size = markup`width="${width}" height="${height}"`;
  const root = markup`xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size}`;
  return markup`<svg ${root} role="img" aria-label="${title}" font-family="${FONT}" fill="${INK}">
<rect ${size} fill="#ffffff"/>
${[
    heading,
    links.map((link) => drawLink(link, drawn)),
    drawn.map(({ svg }) => svg),
    key.svg,
  ]}</svg>`;
}
