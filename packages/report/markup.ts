const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** HTML or SVG that is safe to put in a page. Make it with {@link markup}. */
export class Markup {
  /** `text` is taken as it is, so it must never hold a user's text unescaped. */
  constructor(readonly text: string) {}
}

/** What {@link markup} takes. Lists are joined, and `false` and `undefined` are left out. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === undefined) return "";
  if (typeof content === "object" && content !== null) return content.map(render).join("");
  // XML allows no control characters, not even escaped ones.
  return String(content).replace(/[&<>"']|[^\P{Cc}\n]/gu, (found) => ESCAPES[found] ?? " ");
}

/**
 * A template tag for HTML and SVG in which every value is escaped, unless it is itself markup.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { markup } from "@camlhmp/report";
 *
 * assert.equal(markup`<b>${"<i>"}</b>`.text, "<b>&lt;i&gt;</b>");
 * ```
 */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.reduce((text, part, at) => text + render(values[at - 1]) + part));
}
