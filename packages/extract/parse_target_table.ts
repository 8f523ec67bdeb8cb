import { InputError } from "@camlhmp/io";
import { parseTable, parseWholeNumber } from "@camlhmp/io/read-table";
import type { Span } from "@camlhmp/seq";

/** A row of the table: one target, and where to cut it. */
export interface TargetRow extends Span {
  /** The reference file, relative to the folder of references. */
  readonly file: string;
  /** Picks the record in a file of several. */
  readonly accession: string;
  readonly type: string;
  readonly target: string;
  /** The table and the row's line in it, for messages. */
  readonly source: string;
  readonly line: number;
}

const COLUMNS = [
  ...["file", "format", "accession", "type", "target", "strand", "start", "stop"] as const,
];
/** Word processors turn a hyphen into a minus or a dash, and spreadsheets put `'` before a sign. */
const STRAND = /^'?(?:(\+1?|1)|[-\u2010-\u2015\u2212]1?)$/;

/** Parses a table with the columns `file format accession type target strand start stop`. */
export function parseTargetTable(text: string, source: string): TargetRow[] {
  const rows = parseTable(text, source, COLUMNS);
  if (rows.length === 0) throw new InputError(source, "the table has a header but no rows");
  return rows.map(({ line, cells }) => {
    const fail = (column: keyof typeof cells, wanted: string): never => {
      throw new InputError(source, `${column} must be ${wanted}, found "${cells[column]}"`, line);
    };
    const position = (column: "start" | "stop"): number =>
      parseWholeNumber(cells[column]) || fail(column, "a whole number from 1 up, such as 23692");

    const { file, format, accession, type, target } = cells;
    if (!file) fail("file", "a file's name");
    if (!/^(fasta|genbank)$/i.test(format)) fail("format", "fasta or genbank");
    if (!/^[^\s\p{Cc}]+$/u.test(target)) fail("target", "one word, since it becomes a FASTA id");
    const strand = (STRAND.exec(cells.strand) ?? fail("strand", "+ or -"))[1] ? "+" : "-";
    const [start, end] = [position("start"), position("stop")];
    if (end < start) fail("stop", `at or after start (${start}), on either strand`);
    return { file, accession, type, target, strand, start, end, source, line };
  });
}
