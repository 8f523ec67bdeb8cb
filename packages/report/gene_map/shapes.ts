import { type Markup, markup } from "../markup.ts";
import type { Look } from "./gene_map.ts";
import { INK, round } from "./text.ts";

export type Point = readonly [x: number, y: number];

/** An arrow's tail and tip on the x axis. */
export interface Extent {
  readonly tail: number;
  readonly tip: number;
}

export const ARROW_HEIGHT = 20;
const SMALL_HEIGHT = 10;
const HATCH_STEP = 6;

export const formatPoints = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");

export function drawLine(points: readonly Point[], colour: string, width: number): Markup {
  const stroke = markup`stroke="${colour}" stroke-width="${width}"`;
  return markup`<polyline points="${formatPoints(points)}" fill="none" ${stroke}/>\n`;
}

/** Diagonals cut to a convex outline. A `<pattern>` would need an id, and pages hold many maps. */
function hatch(outline: readonly Point[]): Markup {
  const sums = outline.map(([x, y]) => x + y);
  let path = "";
  for (let sum = Math.min(...sums) + HATCH_STEP / 2; sum < Math.max(...sums); sum += HATCH_STEP) {
    const crossings = outline.flatMap(([x, y], at): Point[] => {
      const next = (at + 1) % outline.length;
      if (sums[at]! < sum === sums[next]! < sum) return [];
      const share = (sum - sums[at]!) / (sums[next]! - sums[at]!);
      return [[x + share * (outline[next]![0] - x), y + share * (outline[next]![1] - y)]];
    });
    path += `M${formatPoints(crossings)}`;
  }
  return markup`<path d="${path}" fill="none" stroke="#ffffff" stroke-opacity="0.75"/>`;
}

export function drawArrow({ tail, tip }: Extent, y: number, { colour, style }: Look): Markup {
  const half = (style === "small" ? SMALL_HEIGHT : ARROW_HEIGHT) / 2;
  const neck = tip - Math.sign(tip - tail) * Math.min(Math.abs(tip - tail), half * 0.8);
  const [top, bottom] = [y - half, y + half];
  const outline: Point[] = [[tail, top], [neck, top], [tip, y], [neck, bottom], [tail, bottom]];
  const polygon = (paint: Markup): Markup =>
    markup`<polygon points="${formatPoints(outline)}" ${paint}/>`;
  const edge = markup`stroke="${INK}" stroke-width="0.8" stroke-linejoin="round"`;
  if (style === "hollow") {
    const pale = markup`fill="${colour}" fill-opacity="0.3" stroke-dasharray="3 2" ${edge}`;
    return markup`${polygon(markup`fill="#ffffff"`)}${polygon(pale)}`;
  }
  if (style !== "hatched") return polygon(markup`fill="${colour}" ${edge}`);
  const filled = polygon(markup`fill="${colour}"`);
  return markup`${filled}${hatch(outline)}${polygon(markup`fill="none" ${edge}`)}`;
}

export function drawContigEnd(x: number, y: number, half: number = ARROW_HEIGHT / 2 + 3): Markup {
  return drawLine([[x, y - half], [x, y + half]], INK, 2);
}

/** The grey of a link: palest at an identity of 0, darkest at 100. */
export function linkShade(identity: number): string {
  const level = Math.round(245 - 125 * (Math.min(100, Math.max(0, identity)) / 100) ** 2);
  return `#${level.toString(16).repeat(3)}`;
}
