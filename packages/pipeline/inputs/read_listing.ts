import { dirname, isAbsolute, join, resolve } from "node:path";
import { InputError, pathKind } from "@camlhmp/io";
import { hasColumns, parseTable } from "@camlhmp/io/read-table";
import type { SampleSource } from "../sample.ts";
import { hasSequenceEnding } from "./sample_name.ts";

const FILE_COLUMNS = ["fasta", "fastq_1", "fastq_2"] as const;

/** A sample of a sheet, with the cells of any further columns that were asked for. */
export interface SheetRow<Extra extends string> extends SampleSource {
  readonly line: number;
  readonly cells: Readonly<Record<Extra, string>>;
}

/** A listed path is relative to its list or, failing that, to the working folder. */
function locate(path: string, listing: string, line: number): string {
  if (isAbsolute(path)) return path;
  const beside = join(dirname(listing), path);
  if (path === "-") return resolve(beside);
  if (pathKind(path) === "missing" || resolve(path) === resolve(beside)) return beside;
  if (pathKind(beside) === "missing") return path;
  if (Deno.realPathSync(path) === Deno.realPathSync(beside)) return beside;
  const reason = `"${path}" is both beside this file and in the working folder; give its full path`;
  throw new InputError(listing, reason, line);
}

/** Whether text is a sample sheet, or a table that is evidently meant for one. */
export function isSampleSheet(text: string): boolean {
  const [header = "", row = ""] = text.trimStart().split("\n", 2);
  const namesFile = (line: string): boolean => line.split(/[\t,;]/).some(hasSequenceEnding);
  const isTable = [header, row].every((line) => /^[^#].*[\t,;]/.test(line));
  return (isTable && !namesFile(header) && namesFile(row)) ||
    /^\W*(sample|fasta|fastq_1)\W*[\t,;]/i.test(text.slice(0, 100)) ||
    ["fasta", "fastq_1"].some((column) => hasColumns(text, ["sample", column]));
}

/** Reads a sheet with the columns `sample` and `fasta`, or `sample`, `fastq_1` and `fastq_2`. */
export function parseSampleSheet<Extra extends string = never>(
  text: string,
  source: string,
  extra: readonly Extra[] = [],
): SheetRow<Extra>[] {
  const main = hasColumns(text, ["sample", "fastq_1"]) ? "fastq_1" : "fasta";
  const rows = parseTable<"sample" | typeof FILE_COLUMNS[number] | Extra>(text, source, [
    "sample",
    main,
    ...extra,
  ], FILE_COLUMNS);
  if (rows.length === 0) throw new InputError(source, "the sheet has a header but no samples");
  return rows.map(({ line, cells }) => {
    if (!cells.sample) throw new InputError(source, "the row has no sample name", line);
    if (cells.fasta && (cells.fastq_1 || cells.fastq_2)) {
      throw new InputError(source, "the row has both an assembly and reads; give one", line);
    }
    const paths = FILE_COLUMNS.filter((column) => cells[column])
      .map((column) => locate(cells[column], source, line));
    return { name: cells.sample, files: paths.map((path) => ({ path, label: path })), line, cells };
  });
}

/** The paths of a list, one to a line; `undefined` when the text is no such list. */
export function parsePathList(text: string, source: string): string[] | undefined {
  const entries = text.split("\n")
    .map((line, index) => ({ path: line.trim().replace(/^"(.*)"$/, "$1"), line: index + 1 }))
    .filter(({ path }) => path && !path.startsWith("#"));
  if (entries.some(({ path }) => /\p{Cc}|^</u.test(path) || path.length > 4096)) return undefined;
  const exists = (path: string): boolean =>
    path.split("/").every((part) => part.length < 128) &&
    [path, join(dirname(source), path)].some((p) => ["file", "folder"].includes(pathKind(p)));
  const likely = entries.filter(({ path }) => hasSequenceEnding(path) || exists(path));
  if (likely.length === 0 || likely.length * 2 < entries.length) return undefined;
  return entries.map(({ path, line }) => locate(path, source, line));
}
