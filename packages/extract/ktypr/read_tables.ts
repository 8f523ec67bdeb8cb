import { join } from "node:path";
import { fileError, InputError, readText } from "@camlhmp/io";

/** One of kTYPr's tables: the cells after the first, by the first. */
export interface KtyprTable {
  readonly path: string;
  readonly rows: ReadonlyMap<string, { readonly line: number; readonly cells: string[] }>;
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

/** Reads the newest `STEM_*.tsv`. These tables are ragged, and most have no header. */
export async function readTable(folder: string, stem: string): Promise<KtyprTable> {
  const path = join(folder, `${stem}_${versionsOf(folder, stem).at(-1)}.tsv`);
  const text = await readText(path);
  const delimiter = ["\t", ";"].find((sign) => text.includes(sign)) ?? ",";
  const rows = new Map<string, { line: number; cells: string[] }>();
  for (const [index, row] of text.split("\n").entries()) {
    const [name, ...cells] = row.split(delimiter)
      .map((cell) => cell.trim().replace(/^"(.*)"$/, "$1").trim());
    const filled = cells.filter(Boolean);
    if (!name && filled.length === 0) continue;
    if (!name) throw new InputError(path, "the row has no name in its first cell", index + 1);
    if (rows.has(name)) throw new InputError(path, `"${name}" has a second row`, index + 1);
    rows.set(name, { line: index + 1, cells: filled });
  }
  if (rows.size === 0) throw new InputError(path, "the file is empty");
  return { path, rows };
}

/** The one score that a table gives for a name, if it has a row for it. */
export function scoreOf({ path, rows }: KtyprTable, name: string): number | undefined {
  const row = rows.get(name);
  if (!row) return undefined;
  const text = row.cells.join(" ");
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InputError(path, `"${name}" needs one number, such as 561.5, not "${text}"`, row.line);
}
