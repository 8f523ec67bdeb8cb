import { decodeText } from "@camlhmp/io";

/** The formats that can be told by content. */
export type SequenceFormat = "fasta" | "genbank" | "gff3" | "fastq";

const HEAD_BYTES = 1 << 14;

/** Tells a sequence format from the start of a decompressed file. */
export function sniffFormat(bytes: Uint8Array): SequenceFormat | undefined {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (head.startsWith("##gff-version")) return "gff3";
  const firstLine = /^[^\S\n]*([^\s;#].*)/m.exec(head)?.[1] ?? "";
  if (firstLine.startsWith(">")) return "fasta";
  if (/^@[^\n]*\n[A-Za-z.]*(\n\+|\n?$)/.test(head)) return "fastq";
  if (/^\s*LOCUS +\S.*\b(bp|aa)\b/m.test(head) && !firstLine.startsWith("<")) return "genbank";
  if (/^LOCUS {2,}\S/.test(firstLine)) return "genbank";
  if (/^([^\t]+\t){3}\d+\t\d+\t[^\t]+\t[-+.?]\t/.test(firstLine)) return "gff3";
  return undefined;
}
