import type { LocusVerdict } from "@camlhmp/classifier/locus";
import type { OutputFile } from "@camlhmp/io";
import { formatTable } from "@camlhmp/io/format-table";
import { drawLocus, locusRecords, locusTable } from "@camlhmp/report/locus";
import type { SequenceRecord } from "@camlhmp/seq";
import { formatGenbank } from "@camlhmp/seq/format-genbank";

/** Every ending that {@link locusFiles} may give. */
export const LOCUS_ENDINGS: readonly string[] = [".tsv", ".gbk", ".svg"];

/** A sample's files, named by their endings. Without a locus there is only the summary. */
export function locusFiles(
  sample: string,
  verdict: LocusVerdict,
  contigs: readonly SequenceRecord[],
  options: { wholeContigs?: boolean } = {},
): OutputFile[] {
  const summary = { name: ".tsv", content: formatTable(locusTable(sample, verdict)) };
  if (verdict.contigs.length === 0) return [summary];
  const title = `${sample}: ${verdict.types.join(", ") || "no type"}`;
  return [
    summary,
    { name: ".gbk", content: formatGenbank(locusRecords(verdict, contigs, options)) },
    { name: ".svg", content: `${drawLocus(verdict, title).text}\n` },
  ];
}
