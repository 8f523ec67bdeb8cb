import { join } from "node:path";
import { fileError, InputError, readText } from "@camlhmp/io";
import { parseTable } from "@camlhmp/io/read-table";

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** One of kTYPr's tables: the cells after the first, by the first. */
export interface KtyprTable {
  readonly path: string;
  readonly rows: ReadonlyMap<string, Row>;
}

/** The names in a folder, in order. */
export function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch (error) {
    throw fileError("read", folder, error);
  }
}

/** The dates in the names of the files `STEM_DATE.tsv` of a folder, oldest first. */
export function versionsOf(folder: string, stem: string): string[] {
  const pattern = new RegExp(`^${stem}_(.+)\\.tsv$`);
  const versions = namesIn(folder).flatMap((name) => pattern.exec(name)?.[1] ?? []);
  if (versions.length > 0) return versions;
  throw new InputError(folder, `not kTYPr's data folder: it has no ${stem}_*.tsv`);
}

/** Splits a table that has no header, and rows of any length. */
function splitRagged(text: string): Row[] {
  const delimiter = ["\t", ";"].find((sign) => text.includes(sign)) ?? ",";
  return text.split("\n").map((row, index) => ({
    line: index + 1,
    cells: row.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1").trim()),
  }));
}

/** Reads the newest `STEM_*.tsv`: the given columns, or all of a table that has no header. */
export async function readTable(
  folder: string,
  stem: string,
  columns?: readonly string[],
): Promise<KtyprTable> {
  const path = join(folder, `${stem}_${versionsOf(folder, stem).at(-1)}.tsv`);
  const text = await readText(path);
  const listed = columns
    ? parseTable(text, path, columns).map(({ line, cells }) => ({
      line,
      cells: Object.values(cells),
    }))
    : splitRagged(text);
  const rows = new Map<string, Row>();
  for (
    const { line, cells: [name, ...rest] } of listed.filter(({ cells }) => cells.some(Boolean))
  ) {
    if (!name) throw new InputError(path, "the row has no name", line);
    if (rows.has(name)) throw new InputError(path, `"${name}" has a second row`, line);
    rows.set(name, { line, cells: rest.filter(Boolean) });
  }
  if (rows.size === 0) throw new InputError(path, "the table has no rows");
  return { path, rows };
}

/** The one score that a table gives for a name, if it has a row for it. */
export function scoreOf({ path, rows }: KtyprTable, name: string): number | undefined {
  const row = rows.get(name);
  if (!row) return undefined;
  const text = row.cells.join(" ");
  if (/^\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new InputError(path, `"${name}" needs one number, such as 561.5, not "${text}"`, row.line);
}
