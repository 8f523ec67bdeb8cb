import { type Markup, markup } from "../markup.ts";

export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const INK = "#222222";
export const FAINT_INK = "#5f6368";

/** Upper bounds on the widths of the font's characters, in ems. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijlftI.,:;!|'/ ]/, 0.29],
  [/[r()*-]/, 0.39],
  [/[mwMW%@]/, 1.02],
  [/[A-Z&]/, 0.78],
  [/[ -~–]/, 0.59],
];
const WIDEST = 1.05;

/** A number as SVG gets it. */
export const round = (value: number): number => Math.round(value * 10) / 10;

/** The room that a text needs, in pixels. */
export function textWidth(text: string, size: number): number {
  const ems = [...text].map((letter) => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? WIDEST);
  return size * ems.reduce((sum, em) => sum + em, 0);
}

/** Breaks a text into lines that fit, after a space or punctuation where it can. */
export function wrapText(text: string, size: number, width: number): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), size) <= width;
  const parts = text.split(/(?<=[ _|;–])/).flatMap((part) => fits(part) ? [part] : [...part]);
  const lines = [""];
  for (const part of parts) {
    if (fits(lines.at(-1) + part)) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines;
}

export function drawText(text: string, x: number, y: number, size: number, more?: Markup): Markup {
  return markup`<text x="${round(x)}" y="${round(y)}" font-size="${size}" ${more}>${text}</text>\n`;
}
