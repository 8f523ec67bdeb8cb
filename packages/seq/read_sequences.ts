import { InputError, pathKind, peekDecompressed, readBytes, readHead } from "@camlhmp/io";
import {
  MAX_SEQUENCE_FILE_BYTES,
  parseSequenceFile,
  requireFormat,
  type SequenceFile,
} from "./parse_sequence_file.ts";
import type { SequenceRecord } from "./record.ts";

const LARGE_FILE_BYTES = 20e6;

/** Reads a sequence file unparsed. A large file of the wrong kind is refused from its start. */
export async function readSequenceBytes(path: string): Promise<Uint8Array> {
  if (pathKind(path) === "file" && Deno.statSync(path).size > LARGE_FILE_BYTES) {
    requireFormat(peekDecompressed(readHead(path, 1 << 14), path), path);
  }
  return await readBytes(path, MAX_SEQUENCE_FILE_BYTES);
}

/** Reads and parses a file, a pipe or `-`; see {@link parseSequenceFile}. */
export async function readSequenceFile(
  path: string,
  options: { features?: boolean } = {},
): Promise<SequenceFile> {
  return parseSequenceFile(await readSequenceBytes(path), path, options);
}

function someOf(ids: readonly string[]): string {
  return ids.slice(0, 3).join(", ") + (ids.length > 3 ? ` and ${ids.length - 3} more` : "");
}

/**
 * A file's records as a sample to search. The wrong alphabet is an error. Repeated ids are kept
 * and empty records left out, each with a warning.
 */
export function asAssembly(
  { source, alphabet, records }: SequenceFile,
  warn: (message: string) => void,
  needed: SequenceFile["alphabet"] = "dna",
): SequenceRecord[] {
  if (alphabet !== needed) {
    const reason = needed === "dna"
      ? "these are proteins, but a DNA assembly is needed"
      : "this is DNA, but proteins are needed";
    throw new InputError(source, reason);
  }
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { id } of records) (seen.has(id) ? repeated : seen).add(id);
  const noun = needed === "dna" ? "contig" : "protein";
  if (repeated.size > 0) warn(`${source}: repeated ${noun} id ${someOf([...repeated])}`);
  const empty = records.filter(({ residues }) => residues.length === 0).map(({ id }) => id);
  if (empty.length > 0) warn(`${source}: no sequence under ${someOf(empty)}`);
  return records.filter(({ residues }) => residues.length > 0);
}

/** Reads the contigs of a DNA assembly; see {@link asAssembly}. */
export async function readAssembly(
  path: string,
  warn: (message: string) => void = () => {},
): Promise<SequenceRecord[]> {
  return asAssembly(await readSequenceFile(path), warn);
}
