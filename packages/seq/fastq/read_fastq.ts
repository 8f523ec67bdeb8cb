import { InputError } from "@camlhmp/io";
import type { FastqBatch } from "./fastq_batch.ts";
import { FastqParser } from "./fastq_parser.ts";
import { streamFile } from "./stream_file.ts";

/** A file of reads. */
export interface FastqFile {
  /** A file, a pipe, or `-` for standard input. */
  readonly path: string;
  /** What to call it in errors; its path by default. */
  readonly label?: string;
}

const labelOf = ({ path, label }: FastqFile): string => label ?? path;

/** The batches of one file, none of them empty. */
async function* batchesOf(file: FastqFile): AsyncGenerator<FastqBatch, undefined> {
  const label = labelOf(file);
  const parser = new FastqParser(label);
  try {
    for await (const piece of streamFile(file.path, label)) {
      const batch = parser.push(piece);
      if (batch.length > 0) yield batch;
    }
  } catch (error) {
    if (!(error instanceof InputError && error.reason.startsWith("the gzip"))) throw error;
    throw new InputError(label, `at or after record ${parser.recordNumber}, ${error.reason}`);
  }
  const last = parser.end();
  if (last.length > 0) yield last;
  if (parser.recordNumber === 1) throw new InputError(label, "the file has no reads");
}

function requireInStep(ours: FastqBatch, theirs: FastqBatch, labels: readonly string[]): void {
  for (let index = 0; index < ours.length; index++) {
    if (ours.isMateOf(theirs, index)) continue;
    const [one, other] = [ours, theirs].map((batch) => JSON.stringify(batch.record(index).id));
    const found = `record ${ours.first + index} is ${other}, but in ${labels[0]} it is ${one}`;
    throw new InputError(labels[1]!, `${found}; the mates are out of step`);
  }
}

function unequalFiles(
  batches: readonly (FastqBatch | undefined)[],
  labels: readonly string[],
): InputError {
  const longer = batches.findIndex(Boolean);
  const { first } = batches[longer]!;
  const reason = `the file ends after record ${first - 1}, but ${labels[longer]} has more reads`;
  return new InputError(labels[1 - longer]!, reason);
}

/**
 * Streams one file of reads, or two files of mates, in little memory. Each step gives a batch for
 * each file, of equal length. A fault is an `InputError` that names the file and the record, and it
 * may come at the very end: trust no result before then.
 */
export async function* readFastq(files: readonly FastqFile[]): AsyncGenerator<FastqBatch[]> {
  if (files.length !== 1 && files.length !== 2) {
    throw new RangeError(`cannot read ${files.length} FASTQ files at once: give one, or a pair`);
  }
  const labels = files.map(labelOf);
  if (files[0]!.path === files[1]?.path) {
    throw new InputError(labels[0]!, "the same file is given for both mates");
  }
  const readers = files.map(batchesOf);
  const waiting: (FastqBatch | undefined)[] = [];
  try {
    while (true) {
      // Both at once, since one program may be writing to two pipes.
      const reads = readers.map(async (reader, at) =>
        waiting[at]?.length ? waiting[at] : (await reader.next()).value
      );
      for (const read of reads) read.catch(() => {});
      for (const [at, read] of reads.entries()) waiting[at] = await read;
      const ready = waiting.filter((batch) => batch !== undefined);
      if (ready.length === 0) return;
      if (ready.length < files.length) throw unequalFiles(waiting, labels);
      const count = Math.min(...ready.map(({ length }) => length));
      const mates = ready.map((batch) => batch.slice(0, count));
      if (mates[1]) requireInStep(mates[0]!, mates[1], labels);
      for (const [at, batch] of ready.entries()) waiting[at] = batch.slice(count);
      yield mates;
    }
  } finally {
    await Promise.all(readers.map((reader) => reader.return(undefined)));
  }
}
