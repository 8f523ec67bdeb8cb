/**
 * Reads delimited tables as spreadsheets and people write them: tabs, commas or semicolons, quoted
 * cells, headers in any case and order, extra columns, empty rows, and a title above the header.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTable } from "@camlhmp/io/read-table";
 *
 * const rows = parseTable("Run 7\nFASTA; Sample\na.fa;A\n", "sheet.csv", ["sample", "fasta"]);
 * assert.deepEqual(rows, [{ line: 3, cells: { sample: "A", fasta: "a.fa" } }]);
 * ```
 *
 * @module
 */
import { parse } from "csv-parse/sync";
import { InputError } from "./input_error.ts";

/** One row, with the cells of the columns that were asked for, trimmed. */
export interface TableRow<Column extends string> {
  /** The line of the file on which the row ends, from 1. */
  readonly line: number;
  /** An optional column that the table lacks is empty. */
  readonly cells: Readonly<Record<Column, string>>;
}

interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly keys: readonly string[];
  readonly missing: readonly string[];
}

const DELIMITERS = ["\t", ",", ";"];
const MAX_LINES_ABOVE_HEADER = 50;

function headerKey(name: string): string {
  return name.toLowerCase().replace(/[\s_"#-]/g, "");
}

function splitRows(
  text: string,
  delimiter: string,
): { record: string[]; info: { lines: number } }[] {
  return parse(text, {
    delimiter,
    info: true,
    // Trimming is what lets a quoted cell follow ", ", but it would swallow empty TSV cells.
    trim: delimiter !== "\t",
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  }) as unknown as ReturnType<typeof splitRows>;
}

/** The line that names the most of the columns. */
function findHeader(lines: readonly string[], columns: readonly string[]): Header {
  let best: Header = { line: 1, delimiter: "\t", keys: [], missing: columns };
  for (const [index, line] of lines.slice(0, MAX_LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      let keys: string[];
      try {
        keys = splitRows(line, delimiter)[0]?.record.map(headerKey) ?? [];
      } catch {
        continue; // A title with a stray quote is not the header.
      }
      const missing = columns.filter((column) => !keys.includes(headerKey(column)));
      if (missing.length < best.missing.length) {
        best = { line: index + 1, delimiter, keys, missing };
      }
      if (missing.length === 0) return best;
    }
  }
  return best;
}

/** Whether the text has a header with all these columns. */
export function hasColumns(text: string, columns: readonly string[]): boolean {
  return findHeader(text.split("\n", MAX_LINES_ABOVE_HEADER), columns).missing.length === 0;
}

/**
 * Parses a table that has all of `columns` and perhaps some of `optional`. `text` has line feeds
 * for line ends, as `readText` gives it.
 */
export function parseTable<Column extends string>(
  text: string,
  source: string,
  columns: readonly Column[],
  optional: readonly Column[] = [],
): TableRow<Column>[] {
  if (text.trim() === "") throw new InputError(source, "the file is empty");
  const lines = text.split("\n");
  const { line: headerLine, delimiter, keys, missing } = findHeader(lines, columns);
  if (missing.length > 0) {
    throw new InputError(source, `the header has no column ${missing.join(", ")}`, headerLine);
  }
  const positions = [...columns, ...optional].map((column) => {
    const position = keys.indexOf(headerKey(column));
    if (position !== keys.lastIndexOf(headerKey(column))) {
      throw new InputError(source, `the header has the column ${column} twice`, headerLine);
    }
    return [column, position] as const;
  });

  let rows: ReturnType<typeof splitRows>;
  try {
    rows = splitRows(lines.slice(headerLine).join("\n"), delimiter);
  } catch (error) {
    const line = headerLine + ((error as { lines?: number }).lines ?? 1);
    throw new InputError(source, "a quotation mark is not closed, or text follows it", line);
  }
  return rows.filter(({ record }) => record.some((cell) => cell.trim())).map(({ record, info }) => {
    const line = headerLine + info.lines;
    if (record.slice(keys.length).some((cell) => cell.trim())) {
      const counts = `${record.length} cells, but the header has ${keys.length}`;
      throw new InputError(
        source,
        `the row has ${counts}; quote cells that hold a separator`,
        line,
      );
    }
    // Two stray quotation marks, such as ditto marks, make one cell of the rows between them.
    const swallows = (cell: string): boolean =>
      cell.includes("\n") && cell.split(delimiter).length >= Math.max(2, keys.length);
    if (record.some(swallows)) {
      throw new InputError(
        source,
        "a quoted cell holds what look like rows; remove the stray quotation marks",
        line,
      );
    }
    const cells = positions.map(([column, position]) => [column, record[position]?.trim() ?? ""]);
    return { line, cells: Object.fromEntries(cells) as Record<Column, string> };
  });
}

/**
 * Reads a whole number as spreadsheets show it: `23692`, `23,692`, `23 692` or `23692.0`, or
 * `2.3692E+04` with no digit lost. Anything else is `undefined`, `23.000` too, since that is 23 in
 * one country and 23000 in the next.
 */
export function parseWholeNumber(cell: string): number | undefined {
  const [, decimals, exponent] = /^\d\.(\d+)E\+?(\d+)$/i.exec(cell) ?? [];
  if (decimals) return decimals.length === Number(exponent) ? Number(cell) : undefined;
  const digits = /^(\d+|\d{1,3}(?:[,'’\s]\d{3})+)(?:[.,]00?)?$/.exec(cell)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(/\D/g, ""));
}
