import type { Status } from "@camlhmp/classifier";
import { type Markup, markup } from "../markup.ts";

/** Each status has a sign and a pattern as well as a colour. */
export const STATUS_KEY: Readonly<Record<Status, { sign: string; meaning: string }>> = {
  typed: { sign: "✓", meaning: "exactly one type passes" },
  probable: { sign: "≈", meaning: "the best match, but split over contigs or incomplete" },
  ambiguous: { sign: "?", meaning: "several types pass" },
  mixed: { sign: "+", meaning: "the reads show several types" },
  untyped: { sign: "○", meaning: "no type passes" },
  failed: { sign: "✗", meaning: "could not be read or searched" },
};

export function statusLabel(status: Status): Markup {
  const { sign } = STATUS_KEY[status];
  return markup`<span class="status ${status}" data-sign="${sign}">${status}</span>`;
}
