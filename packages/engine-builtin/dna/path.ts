import type { Extent } from "../extent.ts";

/** Pairs of bases on one diagonal, from the offset `q` of the query and `s` of the subject. */
export interface Block {
  q: number;
  s: number;
  length: number;
}

/** An alignment as its blocks. From one block to the next, only one sequence skips letters. */
export interface Path extends Extent {
  readonly blocks: Block[];
}

export function pathOf(blocks: Block[], score: number): Path {
  const first = blocks[0]!, last = blocks[blocks.length - 1]!;
  return {
    queryFrom: first.q,
    queryTo: last.q + last.length,
    subjectFrom: first.s,
    subjectTo: last.s + last.length,
    score,
    blocks,
  };
}

/** The part of a path beyond a better one with which it shares a start or an end. */
export function partBeyond(loser: Path, winner: Path, side: "start" | "end"): Path | undefined {
  const blocks = loser.blocks.map(({ q, s, length }) => {
    if (side === "end") {
      return { q, s, length: Math.min(length, winner.queryFrom - q, winner.subjectFrom - s) };
    }
    const shared = Math.max(0, winner.queryTo - q, winner.subjectTo - s);
    return { q: q + shared, s: s + shared, length: length - shared };
  }).filter(({ length }) => length > 0);
  return blocks.length > 0 ? pathOf(blocks, loser.score) : undefined;
}
