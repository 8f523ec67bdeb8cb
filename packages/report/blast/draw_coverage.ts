import type { TargetEvidence, Thresholds } from "@camlhmp/classifier";
import { type Content, type Markup, markup } from "../markup.ts";

const WIDTH = 900;
const BAR = { top: 20, height: 14 };
const ROW_HEIGHT = 58;

function drawRegion(region: TargetEvidence, row: number, minIdentity: number): Markup {
  const x = (position: number): number => Number((WIDTH * position / region.length).toFixed(1));
  const pieces = region.pieces.map(({ targetStart, targetEnd, identity, contig }) => {
    const fill = identity >= minIdentity ? "#2b6cb0" : "#fff";
    const width = Math.max(1, x(targetEnd - targetStart + 1));
    return markup`<rect x="${
      x(targetStart - 1)
    }" y="${BAR.top}" width="${width}" height="${BAR.height}"
fill="${fill}" stroke="#17365d"><title>${targetStart}-${targetEnd}: ${identity}% identical, on ${contig}</title></rect>`;
  });
  const middle = BAR.top + BAR.height / 2;
  return markup`<g transform="translate(0 ${row * ROW_HEIGHT})">
<text y="14" font-weight="bold">${region.name}</text>
<path d="M0 ${middle}H${WIDTH}" stroke="#666" stroke-dasharray="2 3"/>${pieces}
<text y="48" font-size="11">1</text><text x="${WIDTH}" y="48" font-size="11" text-anchor="end">${region.length}</text></g>`;
}

/** Each region that has a hit, as a line with the stretches that the sample covers. */
export function drawCoverage(
  targets: readonly TargetEvidence[],
  { minIdentity }: Thresholds,
): Content {
  const regions = targets.filter(({ length }) => length > 0);
  return regions.length > 0 && markup`<h3>Coverage along each region</h3>
<svg viewBox="-2 0 ${WIDTH + 4} ${regions.length * ROW_HEIGHT}" font-size="13" role="img"
aria-label="Coverage along each region">${
    regions.map((r, row) => drawRegion(r, row, minIdentity))
  }</svg>
<p class="note">Filled: at least ${minIdentity}% identical. Hollow: less. Dotted: not counted or not found.</p>`;
}
