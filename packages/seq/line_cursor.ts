import { decodeLine, InputError } from "@camlhmp/io";

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

/** A place in a text file whose lines end in LF, CRLF or CR. */
export class LineCursor {
  offset = 0;

  constructor(readonly bytes: Uint8Array, readonly source: string) {}

  get atEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  /** Moves past the current line, and gives it undecoded. */
  skipLine(): Uint8Array {
    const { bytes, offset: start } = this;
    let end = start;
    while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== CARRIAGE_RETURN) end++;
    this.offset = end + (bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
    return bytes.subarray(start, end);
  }

  readLine(): string {
    return decodeLine(this.skipLine());
  }

  /** Lines are counted only here, so that a good file does not pay for it. */
  error(reason: string, offset: number = this.offset): InputError {
    const counter = new LineCursor(this.bytes, this.source);
    let line = 0;
    do {
      counter.skipLine();
      line++;
    } while (counter.offset <= offset && !counter.atEnd);
    return new InputError(this.source, reason, line);
  }
}
