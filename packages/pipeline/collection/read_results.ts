import { concatBytes, decodeLine, readChunks } from "@camlhmp/io";
import { parseResultRecord, type ResultRecord } from "@camlhmp/report";

const LINE_FEED = 10;
const CHUNKS_BETWEEN_PAUSES = 64;

/** The lines of a file of any size. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let pending: Uint8Array[] = [];
  let chunks = 0;
  for (let chunk of readChunks(path)) {
    for (let end; (end = chunk.indexOf(LINE_FEED)) >= 0; chunk = chunk.subarray(end + 1)) {
      yield decodeLine(concatBytes([...pending, chunk.subarray(0, end)]));
      pending = [];
    }
    pending.push(chunk.slice());
    // Lets a signal's handler run.
    if (++chunks % CHUNKS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  yield decodeLine(concatBytes(pending));
}

/** Streams the records of a `results.jsonl`. */
export async function* readResults(path: string): AsyncGenerator<ResultRecord> {
  let line = 0;
  for await (const text of readLines(path)) {
    line++;
    if (text.trim()) yield parseResultRecord(text, path, line);
  }
}
