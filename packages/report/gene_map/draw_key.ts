import { type Markup, markup } from "../markup.ts";
import type { Frame } from "./draw_track.ts";
import type { GeneMap } from "./gene_map.ts";
import { drawArrow, drawContigEnd, drawLine, linkShade } from "./shapes.ts";
import { drawText, INK, round, textWidth } from "./text.ts";

const SIZE = 11;
const ROW_HEIGHT = 26;
const SWATCH = 26;
const SHADES = [25, 50, 75, 100];

/** An item of the key: a symbol, and its meaning to the right. */
interface Item {
  readonly label: string;
  readonly width: number;
  readonly draw: (x: number, y: number) => Markup;
}

/** A bar of 1, 2 or 5 times a power of ten bases, at most 120 pixels long. */
function scaleBar(pixelsPerBase: number): Item {
  const most = Math.max(1, 120 / pixelsPerBase);
  const power = 10 ** Math.floor(Math.log10(most));
  const bases = power * [5, 2, 1].find((step) => step * power <= most)!;
  const width = bases * pixelsPerBase;
  return {
    label: bases < 1000 ? `${bases} bp` : `${bases / 1000} kb`,
    width,
    draw: (x, y) =>
      drawLine([[x, y - 3], [x, y + 2], [x + width, y + 2], [x + width, y - 3]], INK, 1),
  };
}

function shadeItem(identity: number): Item {
  const box = markup`width="14" height="14" fill="${linkShade(identity)}"`;
  return {
    label: `${identity}%${identity === SHADES.at(-1) ? " identity" : ""}`,
    width: 14,
    draw: (x, y) => markup`<rect x="${round(x)}" y="${round(y - 7)}" ${box}/>`,
  };
}

/** The key's items, in groups that each start a row. */
function itemsOf({ legend = [], tracks, links = [] }: GeneMap): Item[][] {
  const symbols = legend.map((entry): Item => ({
    label: entry.label,
    width: SWATCH,
    draw: (x, y) => drawArrow({ tail: x, tip: x + SWATCH }, y, entry),
  }));
  if (tracks.some(({ stretches }) => stretches.some(({ contigEnds }) => contigEnds?.length))) {
    symbols.push({ label: "Contig end", width: 2, draw: (x, y) => drawContigEnd(x + 1, y, 10) });
  }
  return [symbols, links.length > 0 ? SHADES.map(shadeItem) : []];
}

/** Draws the scale and the legend downwards from `top`. */
export function drawKey(map: GeneMap, frame: Frame, top: number): { svg: Markup; bottom: number } {
  const parts: Markup[] = [];
  let y = top - ROW_HEIGHT / 2;
  for (const group of [[scaleBar(frame.pixelsPerBase)], ...itemsOf(map)]) {
    let x = Infinity;
    for (const { label, width, draw } of group) {
      const room = width + 6 + textWidth(label, SIZE);
      if (x + room > frame.right) [x, y] = [frame.left, y + ROW_HEIGHT];
      parts.push(draw(x, y), drawText(label, x + width + 6, y + 4, SIZE));
      x += room + 14;
    }
  }
  return { svg: markup`${parts}`, bottom: y + ROW_HEIGHT / 2 };
}
