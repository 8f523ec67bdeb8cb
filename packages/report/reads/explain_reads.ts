import type { Abundance, DepthTrack, ReadsVerdict, SiteReading } from "@camlhmp/classifier/reads";
import { type Content, type Markup, markup } from "../markup.ts";

const WIDTH = 900;
/** Where plots start and end, between their labels. */
const [LEFT, RIGHT] = [150, 740];
const ROW_HEIGHT = 28;
const TRACK_HEIGHT = 70;
const MAX_LABEL_LENGTH = 18;
const [INK, FILL, GRID] = ["#1f2933", "#5b9bd5", "#c5ccd3"];

const across = (share: number): number => Math.round(10 * (LEFT + share * (RIGHT - LEFT))) / 10;
const grouped = (count: number): string => count.toLocaleString("en-US");

function figure(title: string, height: number, content: Content): Markup {
  return markup`<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}"
    font-family="sans-serif" font-size="13" fill="${INK}">${content}</svg>`;
}

function text(x: number, y: number, anchor: string, content: Content): Markup {
  return markup`<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function rowLabel(name: string, y: number): Markup {
  const short = name.length > MAX_LABEL_LENGTH ? `${name.slice(0, MAX_LABEL_LENGTH - 1)}…` : name;
  return text(LEFT - 10, y, "end", short);
}

function table(header: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const head = header.map((name) => markup`<th scope="col">${name}</th>`);
  const body = rows.map((cells) => markup`<tr>${cells.map((c) => markup`<td>${c}</td>`)}</tr>`);
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

function abundanceBar({ type, percent, interval: [low, high] }: Abundance, row: number): Markup {
  const y = row * ROW_HEIGHT + ROW_HEIGHT / 2;
  const [from, to] = [across(low / 100), across(high / 100)];
  return markup`${rowLabel(type, y + 5)}
    <path d="M${LEFT} ${y}H${across(percent / 100)}" stroke="${FILL}" stroke-width="18"/>
    <path d="M${from} ${y - 5}v10m0 -5H${to}m0 -5v10" fill="none" stroke="${INK}"/>
    ${text(RIGHT + 10, y + 5, "start", `${percent}%`)}`;
}

function abundanceSection(abundances: readonly Abundance[]): Markup {
  const bottom = abundances.length * ROW_HEIGHT;
  const axis = [0, 25, 50, 75, 100].map((percent) => [
    markup`<path d="M${across(percent / 100)} 0V${bottom}" stroke="${GRID}"/>`,
    text(across(percent / 100), bottom + 16, "middle", `${percent}%`),
  ]);
  const rows = abundances.map((
    { type, percent, interval, depth, coverage },
  ) => [type, `${percent}%`, `${interval.join(" to ")}%`, depth, `${coverage}%`]);
  return markup`<h3>Abundance</h3>
    ${
    figure("Each type's abundance and its interval", bottom + 22, [
      axis,
      abundances.map(abundanceBar),
    ])
  }
    ${table(["Type", "Abundance", "95% interval", "Depth", "Covered"], rows)}`;
}

function drawTrack({ reference, length, depths, sharedBins }: DepthTrack, binSize: number): Markup {
  const top = Math.max(...depths.map((depth) => depth ?? 0));
  const base = TRACK_HEIGHT + 12;
  const bars = depths.map((depth, bin) => {
    const [from, to] = [bin, bin + 1].map((edge) => across(Math.min(1, edge * binSize / length)));
    if (depth === null) return text((from! + to!) / 2, base - 3, "middle", "×");
    const height = Math.round(TRACK_HEIGHT * depth / (top || 1));
    const fill = sharedBins.includes(bin) ? "none" : FILL;
    return markup`<path d="M${from} ${base}v${-height}H${to}V${base}" fill="${fill}"
      stroke="${INK}" stroke-width="0.5"/>`;
  });
  return figure(`Depth along the locus of ${reference}`, base + 22, [
    rowLabel(reference, base - TRACK_HEIGHT / 2),
    bars,
    markup`<path d="M${LEFT} ${base}H${RIGHT}" stroke="${INK}"/>`,
    text(RIGHT + 10, base - TRACK_HEIGHT + 5, "start", `depth ${top}`),
    text(RIGHT + 10, base, "start", 0),
    text(LEFT, base + 16, "start", 1),
    text(RIGHT, base + 16, "end", `${grouped(length)} bases`),
  ]);
}

function depthSection({ tracks, binSize }: ReadsVerdict): Markup {
  return markup`<h3>Depth along the nearest reference loci</h3>
    ${tracks.map((track) => drawTrack(track, binSize))}
    <p>Each bar is ${binSize} bases. A hollow bar is shared with another locus of this sample.
    × marks a repeat, or sequence that the rest of the genome has too.</p>`;
}

function siteSection(sites: readonly SiteReading[], unit: string): Markup {
  const rows = sites.flatMap(({ site, note, alleles }) =>
    alleles.map((
      { bases, types, count },
    ) => [note ? `${site} (${note})` : site, bases, types.join(", "), count])
  );
  return markup`<h3>Difference sites</h3>${
    table(["Site", "Allele", "Types that have it", unit], rows)
  }`;
}

function readSummary({ pairs, genomeDepth }: ReadsVerdict): Markup {
  if (!pairs) return markup`<p>This is an assembly, so depth is the number of copies.</p>`;
  const depth = genomeDepth !== undefined && ` (depth ${genomeDepth})`;
  return markup`<p>Of ${grouped(pairs.total)} pairs or single reads, ${grouped(pairs.locus)} fit a
    locus closely and ${grouped(pairs.other)} loosely, ${grouped(pairs.genome)} belong to the rest
    of the genome${depth}, and ${grouped(pairs.unmapped)} fit nothing.</p>`;
}

/** A verdict's reasons as HTML: abundances with intervals, depth along each locus, and sites. */
export function explainReads(verdict: ReadsVerdict): Markup {
  const { abundances, tracks, sites, pairs } = verdict;
  return markup`${[
    readSummary(verdict),
    abundances.length > 0 && abundanceSection(abundances),
    tracks.length > 0 ? depthSection(verdict) : markup`<p>No locus of the schema was found.</p>`,
    sites.length > 0 && siteSection(sites, pairs ? "Pairs" : "Copies"),
  ]}`;
}
