import { join, resolve } from "node:path";
import { streamTool, ToolError } from "@camlhmp/engine/process";
import { concatBytes } from "@camlhmp/io";
import { BWA, INDEX_NAME } from "./bwa.ts";
import { parseSamLine, type Placement } from "./parse_sam_line.ts";

/** A read's letters, and a Phred score plus 33 for each. */
export interface Read {
  readonly bases: Uint8Array;
  readonly qualities: Uint8Array;
}

/** What was read from one piece of DNA: a single read, or two mates. */
export type Fragment = readonly Read[];

/** How to align. */
export interface AlignOptions {
  /** Whether every fragment has two reads. Otherwise each has one. */
  readonly paired: boolean;
  /** It never changes the result. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
}

/** BWA would size its batches by the thread count. */
const BATCH_BASES = 1_000_000;
/**
 * BWA learns insert sizes only from pairs with one clear place, and among near-identical references
 * there may be none. So any usual size is allowed. Mate rescue would double the time for nothing.
 */
const PAIRED = ["-p", "-S", "-I", "400,200,1500,1"];
/** Only the longest seeds. Shorter ones find worse copies of a read, and take most of the time. */
const SEEDING = ["-y", "0", "-r", "10"];
const ENCODER = new TextEncoder();
const [PLUS_LINE, LINE_END] = [ENCODER.encode("\n+\n"), ENCODER.encode("\n")];
/** Stands in for a read that was trimmed to nothing. */
const NO_CALL: Read = { bases: ENCODER.encode("N"), qualities: ENCODER.encode("!") };

function formatFragment(fragment: Fragment, number: number): Uint8Array[] {
  const header = ENCODER.encode(`@${number}\n`);
  return fragment.map((read) => read.bases.length > 0 ? read : NO_CALL)
    .flatMap(({ bases, qualities }) => [header, bases, PLUS_LINE, qualities, LINE_END]);
}

/**
 * Aligns batches of fragments with `bwa mem -M`, against the index in a folder. It yields each
 * fragment's placements in the order given, with `null` for a read that has none. It throws at the
 * end if BWA failed or left a read out, so no result may be trusted before then.
 */
export async function* alignReads(
  indexFolder: string,
  batches: AsyncIterable<readonly Fragment[]> | Iterable<readonly Fragment[]>,
  { paired, threads = 1, signal }: AlignOptions,
): AsyncGenerator<(Placement | null)[]> {
  let [sent, received] = [0, 0];
  async function* asFastq(): AsyncGenerator<Uint8Array> {
    for await (const batch of batches) {
      signal?.throwIfAborted();
      if (batch.length > 0) yield concatBytes(batch.flatMap((one) => formatFragment(one, sent++)));
    }
  }
  const args = [
    ...["mem", "-M", "-v", "1", "-K", String(BATCH_BASES), "-t", String(threads)],
    ...SEEDING,
    ...(paired ? PAIRED : []),
    ...[resolve(join(indexFolder, INDEX_NAME)), "-"],
  ];
  const decoder = new TextDecoder();
  let unfinished = "";
  const mates: (Placement | null)[] = [];
  for await (const piece of streamTool(BWA, args, { input: asFastq(), signal })) {
    const lines = (unfinished + decoder.decode(piece)).split("\n");
    unfinished = lines.pop()!;
    for (const placement of lines.map(parseSamLine)) {
      if (placement === undefined || mates.push(placement) < (paired ? 2 : 1)) continue;
      received++;
      yield mates.splice(0);
    }
  }
  if (received !== sent) {
    throw new ToolError(`bwa answered for ${received} of ${sent} ${paired ? "pairs" : "reads"}`);
  }
}
