import type { Rows } from "@camlhmp/io/format-table";
import { printable } from "./terminal.ts";

/** Lays rows out in columns, for people to read. */
export function alignTable(rows: Rows): string {
  const texts = rows.map((row) => row.map((cell) => printable(String(cell))));
  const widths: number[] = [];
  for (const row of texts) row.forEach((c, at) => widths[at] = Math.max(widths[at] ?? 0, c.length));
  const lineOf = (row: string[]): string => row.map((c, at) => c.padEnd(widths[at]!)).join("  ");
  return texts.map((row) => `${lineOf(row).trimEnd()}\n`).join("");
}
