/**
 * Writes tab-separated tables in which users' text stays text.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatTable } from "@camlhmp/io/format-table";
 *
 * assert.equal(formatTable([["=1+1", "a\tb", "-", -4]]), "'=1+1\ta b\t-\t-4\n");
 * ```
 *
 * @module
 */
import { stringify } from "csv-stringify/sync";

/** The rows of a table, the header among them. */
export type Rows = readonly (readonly (string | number)[])[];

const FORMULA_START = /^\s*[=+\-@]/;
/** A lone sign, a number, or an allele profile with a gap such as `-:4:NEW`. */
const HARMLESS = /^(?:[-+]|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|-(?::[\w./-]+)+)$/i;

function asPlainText(cell: string | number): string {
  if (typeof cell === "number") return String(cell);
  const text = String(cell).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  return FORMULA_START.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

/**
 * Formats rows as TSV with line feeds. Tabs and line ends within a cell become spaces, and a cell
 * that a spreadsheet would run as a formula gets a leading apostrophe.
 */
export function formatTable(rows: Rows): string {
  return stringify(rows.map((row) => row.map(asPlainText)), { delimiter: "\t" });
}

/** Formats rows as CSV with every cell as it is, for files that camlhmp itself reads back. */
export function formatCsv(rows: Rows): string {
  return stringify(rows.map((row) => [...row]));
}
