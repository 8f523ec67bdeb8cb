import type { Hit, SearchTool } from "@camlhmp/engine";
import { ToolError } from "@camlhmp/engine/process";
import type { SequenceRecord } from "@camlhmp/seq";

/** The argument of `-outfmt` that {@link parseHits} reads. */
export const OUTPUT_FORMAT = "6 qseqid sseqid pident qcovs qlen slen length nident mismatch " +
  "gapopen qstart qend sstart send evalue bitscore";

/** Reads BLAST's table, in which records are named `q0`, `q1`, ... and `s0`, `s1`, ... */
export function parseHits(
  table: string,
  tool: SearchTool,
  queries: readonly SequenceRecord[],
  subjects: readonly SequenceRecord[],
): Hit[] {
  return table.split(/\r?\n/).filter(Boolean).map((line) => {
    const cells = line.split("\t");
    const numbers = cells.map((cell, column) => Number(column < 2 ? cell.slice(1) : cell));
    const at = (column: number): number => numbers[column]!;
    const [query, subject] = [queries[at(0)], subjects[at(1)]];
    if (!query || !subject || cells.length !== 16 || numbers.some(Number.isNaN)) {
      throw new ToolError(`cannot read the output of ${tool}: found "${line.slice(0, 80)}"`);
    }
    return {
      queryIndex: at(0),
      subjectIndex: at(1),
      qseqid: query.id,
      sseqid: subject.id,
      pident: at(2),
      qcovs: at(3),
      qlen: at(4),
      slen: at(5),
      length: at(6),
      nident: at(7),
      mismatch: at(8),
      gapopen: at(9),
      qstart: at(10),
      qend: at(11),
      sstart: at(12),
      send: at(13),
      evalue: at(14),
      bitscore: at(15),
      printed: { evalue: cells[14]!.trim(), bitscore: cells[15]!.trim() },
    };
  });
}
