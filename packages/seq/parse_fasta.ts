/**
 * FASTA: each record is a header line, `>id description`, and lines of residues. Lines that start
 * with `;` or `#` are comments. White space and alignment gaps are dropped.
 *
 * @module
 */
import type { LineCursor } from "./line_cursor.ts";
import type { SequenceRecord } from "./record.ts";
import { ResidueReader, residueTable } from "./residue_reader.ts";
import { concatBytes } from "@camlhmp/io";

const RESIDUES = residueTable(" \t\r\n-.");
const HEADER_START = ">".charCodeAt(0);

/** What a parser found: the records, and their letters as a set of `letterBit`. */
export interface ParsedRecords {
  readonly records: SequenceRecord[];
  readonly letters: number;
}

function readSequence(reader: ResidueReader): Uint8Array {
  const pieces = [reader.read(">;#")];
  while (!reader.cursor.atEnd && reader.cursor.bytes[reader.cursor.offset] !== HEADER_START) {
    reader.cursor.skipLine();
    pieces.push(reader.read(">;#"));
  }
  return pieces.length === 1 ? pieces[0]! : concatBytes(pieces);
}

/** Parses FASTA from the cursor to the end of the file. */
export function parseFasta(cursor: LineCursor): ParsedRecords {
  const reader = new ResidueReader(cursor, RESIDUES);
  const records: SequenceRecord[] = [];
  const start = cursor.offset;
  if (readSequence(reader).length > 0) {
    throw cursor.error('cannot read FASTA: text comes before the first ">" header', start);
  }
  while (!cursor.atEnd) {
    const header = cursor.readLine().slice(1).trim();
    const [id = ""] = header.split(/[ \t]/, 1);
    records.push({
      id: id || `unnamed_${records.length + 1}`,
      description: header.slice(id.length).trim(),
      residues: readSequence(reader),
    });
  }
  return { records, letters: reader.seen };
}
