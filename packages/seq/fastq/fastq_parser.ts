import { concatBytes, InputError } from "@camlhmp/io";
import { FastqBatch, type FastqRecord, OFFSETS_PER_RECORD } from "./fastq_batch.ts";

const [TAB, LINE_FEED, RETURN, SPACE] = [9, 10, 13, 32];
const [PLUS, ANGLE, AT_SIGN, TILDE] = [43, 62, 64, 126];
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Far above any real read. It stops a file with no line ends from filling the memory. */
const MAX_RECORD_BYTES = 32e6;
const NEEDS_MORE = -1;
const IS_BASE = Uint8Array.from(
  { length: 256 },
  (_, byte) => Number(/[A-Za-z.]/.test(String.fromCharCode(byte))),
);

/** Passes over line ends and blanks, and the byte-order marks that joined files have. */
function skipBlanks(bytes: Uint8Array, at: number): number {
  for (; at < bytes.length; at++) {
    const byte = bytes[at]!;
    const isBlank = byte === SPACE || (byte >= TAB && byte <= RETURN);
    if (!isBlank && (byte <= TILDE || !BYTE_ORDER_MARK.includes(byte))) break;
  }
  return at;
}

function endOfLine(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  return at;
}

function endOfId(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at]! > SPACE) at++;
  return at;
}

function endOfBases(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && IS_BASE[bytes[at]!] === 1) at++;
  return at;
}

function endOfQualities(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at]! > SPACE && bytes[at]! <= TILDE) at++;
  return at;
}

function shown(byte: number): string {
  return byte > SPACE && byte <= TILDE ? `"${String.fromCharCode(byte)}"` : `the byte ${byte}`;
}

/** Parses FASTQ text that comes in pieces, cut anywhere. It does no I/O. */
export class FastqParser {
  readonly #source: string;
  #unparsed: Uint8Array = new Uint8Array();
  #offsets = new Int32Array(1024 * OFFSETS_PER_RECORD);
  #inBatch = 0;
  #before = 0;

  /** `source` names the file in errors. */
  constructor(source: string) {
    this.#source = source;
  }

  /** The records that this piece completes. */
  push(piece: Uint8Array): FastqBatch {
    const bytes = concatBytes([this.#unparsed, piece]);
    this.#before += this.#inBatch;
    this.#inBatch = 0;
    let at = skipBlanks(bytes, 0);
    for (let end; (end = this.#parseRecord(bytes, at)) !== NEEDS_MORE;) at = skipBlanks(bytes, end);
    this.#unparsed = bytes.subarray(at);
    if (this.#unparsed.length > MAX_RECORD_BYTES) throw this.#fault("is too long to be a read");
    const offsets = this.#offsets.slice(0, this.#inBatch * OFFSETS_PER_RECORD);
    return new FastqBatch(bytes, offsets, this.#before + 1);
  }

  /** Ends the text, and gives its last record if that had no line end. */
  end(): FastqBatch {
    const batch = this.push(Uint8Array.of(LINE_FEED));
    if (this.#unparsed.length > 0) throw this.#fault("is cut off; copy or download the file again");
    return batch;
  }

  /** The number of the record that is being read, counted from 1. */
  get recordNumber(): number {
    return this.#before + this.#inBatch + 1;
  }

  /** Notes the offsets of the record at `start`, and gives its end. */
  #parseRecord(bytes: Uint8Array, start: number): number {
    if (start >= bytes.length) return NEEDS_MORE;
    if (bytes[start] !== AT_SIGN) throw this.#notAHeader(bytes[start]!);
    const idEnd = endOfId(bytes, start);
    const basesStart = skipBlanks(bytes, endOfLine(bytes, idEnd));
    const basesEnd = endOfBases(bytes, basesStart);
    const plus = skipBlanks(bytes, basesEnd);
    if (plus >= bytes.length) return NEEDS_MORE;
    const length = basesEnd - basesStart;
    if (plus === basesEnd && (length > 0 || bytes[plus] !== PLUS)) {
      throw this.#fault(`has ${shown(bytes[plus]!)} among its bases`);
    }
    if (bytes[plus] !== PLUS) throw this.#fault('has no "+" line after its one line of bases');
    const plusEnd = endOfLine(bytes, plus);
    // A read that was trimmed to nothing has a blank line for its qualities.
    const qualitiesStart = length === 0 ? plusEnd : skipBlanks(bytes, plusEnd);
    const end = endOfQualities(bytes, qualitiesStart);
    if (end >= bytes.length) return NEEDS_MORE;
    if (end - qualitiesStart !== length) {
      const found = `${length} bases but ${end - qualitiesStart} qualities`;
      throw this.#fault(`has ${found}; the file is cut off or damaged`);
    }
    const at = this.#makeRoom();
    this.#offsets[at] = start + 1;
    this.#offsets[at + 1] = idEnd;
    this.#offsets[at + 2] = basesStart;
    this.#offsets[at + 3] = basesEnd;
    this.#offsets[at + 4] = qualitiesStart;
    return end;
  }

  #makeRoom(): number {
    const at = this.#inBatch++ * OFFSETS_PER_RECORD;
    if (at === this.#offsets.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.#offsets);
      this.#offsets = larger;
    }
    return at;
  }

  #notAHeader(byte: number): InputError {
    if (byte === ANGLE) return this.#fault("is FASTA, but FASTQ reads are needed");
    if (byte >= 0xfe) return this.#fault("is UTF-16 text; save the file as plain ASCII");
    return this.#fault(`is not FASTQ: it starts with ${shown(byte)}, not "@"`);
  }

  #fault(cause: string): InputError {
    return new InputError(this.#source, `record ${this.recordNumber} ${cause}`);
  }
}

/** Parses a whole FASTQ text. `source` names it in errors. */
export function parseFastq(text: string | Uint8Array, source: string): FastqRecord[] {
  const parser = new FastqParser(source);
  const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
  return [parser.push(bytes), parser.end()].flatMap((batch) =>
    Array.from({ length: batch.length }, (_, index) => batch.record(index))
  );
}
