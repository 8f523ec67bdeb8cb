/**
 * GFF3: lines of annotation, then `##FASTA` and the sequences. Only the sequences are read.
 *
 * @module
 */
import { decodeLine, InputError } from "@camlhmp/io";
import type { LineCursor } from "./line_cursor.ts";
import { type ParsedRecords, parseFasta } from "./parse_fasta.ts";

/** Parses the sequences at the end of a GFF3 file. */
export function parseGff(cursor: LineCursor): ParsedRecords {
  const declaredEnds = new Map<string, number>();
  while (!cursor.atEnd && cursor.bytes[cursor.offset] !== ">".charCodeAt(0)) {
    const line = cursor.skipLine();
    if (line[0] !== "#".charCodeAt(0)) continue;
    const [, id, end] = /^##sequence-region\s+(\S+)\s+1\s+(\d+)/.exec(decodeLine(line)) ?? [];
    if (id) declaredEnds.set(id, Number(end));
  }
  if (cursor.atEnd) {
    throw new InputError(cursor.source, "the GFF3 file has no sequences (no ##FASTA section)");
  }
  const parsed = parseFasta(cursor);
  const last = parsed.records.at(-1)!;
  const declared = declaredEnds.get(last.id) ?? 0;
  if (last.residues.length < declared) {
    const lengths = `${last.residues.length} of its ${declared} bases`;
    throw new InputError(cursor.source, `the file is cut off: ${last.id} has ${lengths}`);
  }
  return parsed;
}
