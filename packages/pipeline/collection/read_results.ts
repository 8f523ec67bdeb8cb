import { concatBytes, decodeLine, fileError } from "@camlhmp/io";
import { parseResultRecord, type ResultRecord } from "@camlhmp/report";

const LINE_FEED = 10;

/** The lines of a file of any size. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let pending: Uint8Array[] = [];
  try {
    for await (let chunk of (await Deno.open(path)).readable) {
      for (let end; (end = chunk.indexOf(LINE_FEED)) >= 0; chunk = chunk.subarray(end + 1)) {
        yield decodeLine(concatBytes([...pending, chunk.subarray(0, end)]));
        pending = [];
      }
      pending.push(chunk);
    }
  } catch (error) {
    throw fileError("read", path, error);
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
