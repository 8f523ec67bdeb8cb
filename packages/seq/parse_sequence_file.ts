import { decodeText, decompress, InputError, toAsciiCompatible } from "@camlhmp/io";
import { LineCursor } from "./line_cursor.ts";
import { type ParsedRecords, parseFasta } from "./parse_fasta.ts";
import { parseGenbank } from "./parse_genbank.ts";
import { parseGff } from "./parse_gff.ts";
import { type SequenceRecord, textToResidues } from "./record.ts";
import { letterBit } from "./residue_reader.ts";
import { type SequenceFormat, sniffFormat } from "./sniff_format.ts";

/** 2 GB of sequence, with room for its line ends. */
export const MAX_SEQUENCE_FILE_BYTES = 2.1e9;

/** A parsed sequence file. */
export interface SequenceFile {
  /** The file's name, for messages. */
  readonly source: string;
  readonly format: Exclude<SequenceFormat, "fastq">;
  /** Told from the letters. In DNA, U is read as T and X as N. */
  readonly alphabet: "dna" | "protein";
  /** In file order. A record may be empty, and ids may repeat. */
  readonly records: readonly SequenceRecord[];
}

const bitsOf = (letters: string): number =>
  textToResidues(letters).reduce((bits, letter) => bits | letterBit(letter), 0);
const NOT_BASES = bitsOf("EFIJLOPQZ*");
const PLAIN_BASES = bitsOf("ACGTUN");
const [N, T, U, X] = textToResidues("NTUX");
/** Real proteins have about a quarter of these letters, and DNA with a stray letter nearly all. */
const MIN_PLAIN_SHARE_OF_DNA = 0.9;

/** The format of decompressed bytes, or the reason why they are not a file of sequences. */
export function requireFormat(bytes: Uint8Array, source: string): SequenceFile["format"] {
  const format = sniffFormat(bytes);
  if (format === "fastq") {
    throw new InputError(source, "these are reads (FASTQ), but assembled sequences are needed");
  }
  if (format) return format;
  const head = decodeText(bytes.subarray(0, 1000)).trim();
  if (head === "") throw new InputError(source, "the file is empty");
  const found = /^<[!?a-z]/i.test(head)
    ? "a web page (HTML), as a failed download leaves"
    : /[^\P{Cc}\t\n]/u.test(head)
    ? "binary data"
    : `text that starts "${head.split("\n", 1)[0]!.slice(0, 30)}"`;
  throw new InputError(source, `not a FASTA, GenBank or GFF3 file: found ${found}`);
}

function settleAlphabet({ records, letters }: ParsedRecords, source: string): "dna" | "protein" {
  if (letters & NOT_BASES) {
    let [plain, total] = [0, 0];
    for (const { residues } of records) {
      total += residues.length;
      for (let at = 0; at < residues.length; at++) {
        if (letterBit(residues[at]!) & PLAIN_BASES) plain++;
      }
    }
    if (plain < total * MIN_PLAIN_SHARE_OF_DNA) return "protein";
    for (const { id, residues } of records) {
      const at = residues.findIndex((residue) => (letterBit(residue) & NOT_BASES) !== 0);
      if (at < 0) continue;
      const letter = String.fromCharCode(residues[at]!);
      throw new InputError(source, `${id} has "${letter}" at position ${at + 1}, which is not DNA`);
    }
  }
  if (letters & bitsOf("UX")) {
    for (const { residues } of records) {
      residues.forEach((base, at) => residues[at] = base === U ? T! : base === X ? N! : base);
    }
  }
  return "dna";
}

/**
 * Parses FASTA, GenBank or GFF3, gzipped or not, and does no I/O. Anything else, and any damage
 * that can be seen, is an `InputError`. GenBank annotations are read only with `features`.
 */
export function parseSequenceFile(
  content: Uint8Array | string,
  source: string,
  { features = false }: { features?: boolean } = {},
): SequenceFile {
  const raw = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const bytes = toAsciiCompatible(decompress(raw, source, MAX_SEQUENCE_FILE_BYTES));
  const format = requireFormat(bytes, source);
  const cursor = new LineCursor(bytes, source);
  const parsed = format === "genbank"
    ? parseGenbank(cursor, features)
    : (format === "gff3" ? parseGff : parseFasta)(cursor);
  if (parsed.letters === 0) throw new InputError(source, "the file has headers but no sequence");
  return { source, format, alphabet: settleAlphabet(parsed, source), records: parsed.records };
}
