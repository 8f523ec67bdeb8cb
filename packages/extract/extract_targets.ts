import { isAbsolute, join } from "node:path";
import { InputError, pathKind, readText, safeFileName, writeFiles } from "@camlhmp/io";
import { formatFasta, readSequenceFile, type SequenceRecord } from "@camlhmp/seq";
import { cutTarget, recordsNamed } from "./cut_target.ts";
import { parseTargetTable, type TargetRow } from "./parse_target_table.ts";

/** Where {@link extractTargets} reads and writes. */
export interface ExtractOptions {
  /** The folder of reference files. */
  readonly references: string;
  /** The table of targets; see `parseTargetTable`. */
  readonly table: string;
  readonly outdir: string;
  /** Told when a file's only record is not the one that a row's accession names. */
  readonly warn?: (message: string) => void;
}

/**
 * Cuts every target of a table, and writes `<target>.fasta` for each, replacing any file of that
 * name. A fault in any row writes nothing. Gives the records in the order of the table.
 */
export async function extractTargets(
  { references, table, outdir, warn }: ExtractOptions,
): Promise<SequenceRecord[]> {
  if (pathKind(references) !== "folder") throw new InputError(references, "no such folder");
  const rows = parseTargetTable(await readText(table), table);
  const cut = new Map<TargetRow, SequenceRecord>();
  const sources = new Set<string>();
  for (const [file, rowsOfFile] of Map.groupBy(rows, (row) => row.file)) {
    const path = isAbsolute(file) ? file : join(references, file);
    if (pathKind(path) === "missing") {
      throw new InputError(table, `cannot read ${path}: no such file`, rowsOfFile[0]!.line);
    }
    sources.add(Deno.realPathSync(path));
    const { records, alphabet } = await readSequenceFile(path);
    for (const row of rowsOfFile) {
      if (alphabet === "protein" && row.strand === "-") {
        throw new InputError(table, `${file} holds proteins, which have no minus strand`, row.line);
      }
      cut.set(row, cutTarget(row, records));
      if (row.accession && recordsNamed(row.accession, records).length === 0) {
        warn?.(
          `${table}:${row.line}: cut from ${
            records[0]!.id
          }, the only record of ${file}, not from ${row.accession}`,
        );
      }
    }
  }
  const targets = rows.map((row) => cut.get(row)!);
  const files = [...Map.groupBy(targets, ({ id }) => id)].map(([id, records]) => (
    { name: `${safeFileName(id)}.fasta`, content: formatFasta(records) }
  ));
  const source = files.map(({ name }) => join(outdir, name))
    .find((path) => pathKind(path) === "file" && sources.has(Deno.realPathSync(path)));
  if (source) {
    throw new InputError(source, "a target would replace this reference; write elsewhere");
  }
  writeFiles(outdir, files);
  return targets;
}
