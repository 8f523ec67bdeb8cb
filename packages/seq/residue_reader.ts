import { CARRIAGE_RETURN, LINE_FEED, type LineCursor } from "./line_cursor.ts";

const STOP_HERE = 0;
const SKIP = 1;

/** Maps each byte to its upper-case residue, to `SKIP`, or to `STOP_HERE`. */
export function residueTable(skipped: string): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    if (/[A-Za-z*]/.test(character)) return character.toUpperCase().charCodeAt(0);
    return skipped.includes(character) ? SKIP : STOP_HERE;
  });
}

/** The bit of a residue in {@link ResidueReader.seen}. `*` shares J's, and neither is a base. */
export function letterBit(residue: number): number {
  return 1 << (residue & 31);
}

const PLAIN_BASES = [..."ACGT"].reduce((bits, base) => bits | letterBit(base.charCodeAt(0)), 0);

/** Gathers the residues of all a file's records in one array, in one pass. */
export class ResidueReader {
  /** The letters met so far, as a set of {@link letterBit}. */
  seen = 0;
  readonly #residues: Uint8Array;
  readonly #input: DataView;
  readonly #output: DataView;
  #length = 0;

  constructor(readonly cursor: LineCursor, readonly table: Uint8Array) {
    this.#residues = new Uint8Array(Math.max(0, cursor.bytes.length - cursor.offset));
    this.#input = new DataView(cursor.bytes.buffer, cursor.bytes.byteOffset, cursor.bytes.length);
    this.#output = new DataView(this.#residues.buffer);
  }

  /** Reads up to the end of the file, or to a line that starts with one of `terminators`. */
  read(terminators: string): Uint8Array {
    const start = this.#length;
    const { bytes } = this.cursor;
    this.#copyResidues();
    if (!this.cursor.atEnd && !this.#atLineStartWith(terminators)) {
      const byte = bytes[this.cursor.offset]!;
      const found = byte > 32 && byte < 127
        ? `"${String.fromCharCode(byte)}"`
        : `the byte 0x${byte.toString(16).padStart(2, "0")}`;
      throw this.cursor.error(`cannot read the sequence: found ${found}, which is not a residue`);
    }
    return this.#residues.subarray(start, this.#length);
  }

  #copyResidues(): void {
    const { cursor: { bytes }, table } = this;
    const residues = this.#residues, input = this.#input, output = this.#output;
    let { offset } = this.cursor;
    let length = this.#length;
    let seen = this.seen;
    for (const lastWord = bytes.length - 4; offset < bytes.length; offset++) {
      const residue = table[bytes[offset]!]!;
      if (residue === STOP_HERE) break;
      if (residue === SKIP) continue;
      residues[length++] = residue;
      seen |= 1 << (residue & 31);
      if ((seen & PLAIN_BASES) !== PLAIN_BASES) continue;
      // Nearly all of an assembly is A, C, G and T, which are taken four at a time.
      for (; offset < lastWord; offset += 4, length += 4) {
        const upper = input.getInt32(offset + 1, true) & ~0x20202020;
        const isT = upper >> 2 & ~(upper >> 1) & 0x01010101;
        if ((upper & ~0x06060606 ^ isT << 4 ^ isT) !== 0x41414141) break;
        output.setInt32(length, upper, true);
      }
    }
    this.cursor.offset = offset;
    this.#length = length;
    this.seen = seen;
  }

  #atLineStartWith(terminators: string): boolean {
    const { bytes, offset } = this.cursor;
    let before = offset - 1;
    while (bytes[before] === 32 || bytes[before] === 9) before--;
    return terminators.includes(String.fromCharCode(bytes[offset]!)) &&
      (before < 0 || bytes[before] === LINE_FEED || bytes[before] === CARRIAGE_RETURN);
  }
}
