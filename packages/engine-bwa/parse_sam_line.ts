import { ToolError } from "@camlhmp/engine/process";

/** Where a read lies on a reference. Positions count from 1 and include both ends. */
export interface Placement {
  /** The reference's place among the indexed sequences. */
  readonly reference: number;
  readonly start: number;
  readonly end: number;
  /** Bases left unaligned before the start, and after the end. */
  readonly clipped: readonly [before: number, after: number];
  /** Mismatched, inserted and deleted bases. */
  readonly edits: number;
  /** 0 when another place is as good. */
  readonly mappingQuality: number;
  /** The whole read, on the reference's strand. */
  readonly bases: string;
  /** A Phred score plus 33 for each of `bases`. */
  readonly qualities: string;
}

const UNMAPPED = 0x4;
const NOT_PRIMARY = 0x100 | 0x800;
const REQUIRED_FIELDS = 11;

/** A read's best place, `null` if it has none, or `undefined` for any other line of SAM. */
export function parseSamLine(line: string): Placement | null | undefined {
  if (line.startsWith("@")) return undefined;
  const fields = line.split("\t");
  if (fields.length < REQUIRED_FIELDS) {
    throw new ToolError(`bwa printed a line that is not SAM: ${JSON.stringify(line.slice(0, 60))}`);
  }
  const [, flags, reference, position, mappingQuality, cigar, , , , bases, qualities] = fields;
  if (Number(flags) & NOT_PRIMARY) return undefined;
  if (Number(flags) & UNMAPPED) return null;
  let span = 0;
  for (const [, length] of cigar!.matchAll(/(\d+)[MD]/g)) span += Number(length);
  const edits = fields.slice(REQUIRED_FIELDS).find((tag) => tag.startsWith("NM:i:"));
  return {
    reference: Number(reference),
    start: Number(position),
    end: Number(position) + span - 1,
    clipped: [Number(/^(\d+)S/.exec(cigar!)?.[1] ?? 0), Number(/(\d+)S$/.exec(cigar!)?.[1] ?? 0)],
    edits: Number(edits?.slice("NM:i:".length) ?? 0),
    mappingQuality: Number(mappingQuality),
    bases: bases!,
    qualities: qualities!,
  };
}
