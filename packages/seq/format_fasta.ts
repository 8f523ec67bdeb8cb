import type { SequenceRecord } from "./record.ts";

const LINE_FEED = 10;

/** Writes records as FASTA, with each sequence on one line unless a `lineWidth` is given. */
export function formatFasta(
  records: readonly SequenceRecord[],
  lineWidth: number = Infinity,
): Uint8Array {
  const encoder = new TextEncoder();
  let size = 0;
  const headers = records.map(({ id, description, residues }) => {
    const text = (description ? `${id} ${description}` : id).replace(/[\r\n]/g, " ");
    const header = encoder.encode(`>${text}\n`);
    size += header.length + residues.length + Math.floor(residues.length / lineWidth) + 1;
    return header;
  });
  const fasta = new Uint8Array(size);
  let offset = 0;
  const append = (bytes: Uint8Array): void => {
    fasta.set(bytes, offset);
    offset += bytes.length;
  };
  for (const [index, { residues }] of records.entries()) {
    append(headers[index]!);
    for (let start = 0; start < residues.length; start += lineWidth) {
      append(residues.subarray(start, start + lineWidth));
      fasta[offset++] = LINE_FEED;
    }
  }
  return fasta.subarray(0, offset);
}
