import { InputError } from "@camlhmp/io";
import { didYouMean } from "@camlhmp/schema/names";
import { type SequenceRecord, sliceSpan } from "@camlhmp/seq";
import type { TargetRow } from "./parse_target_table.ts";

/** A record's names. An id such as `gi|57650036|ref|NC_002951.2|` holds several. */
function namesOf({ id, otherIds = [] }: SequenceRecord): string[] {
  return [id, ...otherIds, ...id.split("|").filter(Boolean)];
}

/** The records that an accession names, by the strictest reading that names any. */
export function recordsNamed(
  accession: string,
  records: readonly SequenceRecord[],
): SequenceRecord[] {
  const ways = [
    (record: SequenceRecord) => record.id === accession,
    (record: SequenceRecord) => namesOf(record).includes(accession),
    (record: SequenceRecord) => namesOf(record).some((n) => n.replace(/\.\d+$/, "") === accession),
  ];
  return ways.map((way) => records.filter(way)).find((found) => found.length > 0) ?? [];
}

function pickRecord(row: TargetRow, records: readonly SequenceRecord[]): SequenceRecord {
  if (records.length === 1) return records[0]!;
  const { accession, file, source, line } = row;
  const matches = recordsNamed(accession, records);
  if (matches.length === 1) return matches[0]!;
  const reason = matches.length > 1
    ? `${file} has ${matches.length} records named "${accession}"`
    : `${file} has no record "${accession}"${didYouMean(accession, records.flatMap(namesOf))}`;
  throw new InputError(source, reason, line);
}

/** Cuts a row's target from the records of its file, as the record `target accession|type`. */
export function cutTarget(row: TargetRow, records: readonly SequenceRecord[]): SequenceRecord {
  const { id, residues } = pickRecord(row, records);
  if (row.end > residues.length) {
    const record = `${id} in ${row.file}, which has ${residues.length} bases`;
    throw new InputError(row.source, `stop ${row.end} is past the end of ${record}`, row.line);
  }
  const description = `${row.accession}|${row.type}`;
  return { id: row.target, description, residues: sliceSpan(residues, row).slice() };
}
