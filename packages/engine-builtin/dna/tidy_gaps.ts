/**
 * With no cost for opening a gap, many paths tie, and the greedy one scatters its gaps. This picks
 * the tidier path that megablast reports.
 *
 * @module
 */
import { type Block, type Path, pathOf } from "./path.ts";
import type { Pairing } from "./rescore.ts";

/** A block of this many pairs is trusted. Opposite gaps in fewer columns may become mismatches. */
const LONG_BLOCK = 12;

/** Grows a block leftward over matches, and takes their letters from the blocks `before` it. */
function growLeft(block: Block, before: Block[], pairing: Pairing): void {
  const room = Math.min(block.q - before[0]!.q, block.s - before[0]!.s);
  const gain = Math.min(room, pairing.countMatches(block.q, block.s, -1));
  if (gain === 0) return;
  block.q -= gain;
  block.s -= gain;
  block.length += gain;
  while (before.at(-1)!.q > block.q || before.at(-1)!.s > block.s) before.pop();
  const last = before.at(-1)!;
  last.length = Math.min(block.q - last.q, block.s - last.s);
}

/** Grows a block rightward likewise. `after` holds the later blocks, the last one first. */
function growRight(block: Block, after: Block[], pairing: Pairing): void {
  const [q, s] = [block.q + block.length, block.s + block.length];
  const roomTo = (other: Block): number => Math.min(other.q - q, other.s - s) + other.length;
  const gain = Math.min(roomTo(after[0]!), pairing.countMatches(q, s, 1));
  if (gain === 0) return;
  block.length += gain;
  while (roomTo(after.at(-1)!) < gain) after.pop();
  const next = after.at(-1)!;
  const shift = next.length - (roomTo(next) - gain);
  next.q += shift;
  next.s += shift;
  next.length -= shift;
}

function matchesIn({ q, s, length }: Block, { query, subject }: Pairing): number {
  let matches = 0;
  for (let at = 0; at < length; at++) if (query[q + at] === subject[s + at]) matches++;
  return matches;
}

/** Moves a short block between opposite gaps toward its neighbours' diagonals, if little is lost. */
function cancelGaps(
  left: Block,
  block: Block,
  right: Block,
  pairing: Pairing,
) {
  const first = block.q - block.s - (left.q - left.s);
  const second = right.q - right.s - (block.q - block.s);
  if (first * second >= 0 || Math.abs(first - second) + block.length >= LONG_BLOCK) return;
  const cancelled = Math.min(Math.abs(first), Math.abs(second));
  const moved = {
    q: block.q - (first > 0 ? cancelled : 0),
    s: block.s - (first < 0 ? cancelled : 0),
    length: block.length + cancelled,
  };
  if (matchesIn(moved, pairing) >= matchesIn(block, pairing) - cancelled) {
    Object.assign(block, moved);
  }
}

/** A path with the same ends and score, and fewer gaps. It uses up the one that it is given. */
export function tidyGaps(path: Path, pairing: Pairing): Path {
  const after = path.blocks.reverse();
  const blocks: Block[] = [];
  for (let block = after.pop(); block; block = after.pop()) {
    if (block.length >= LONG_BLOCK) {
      if (blocks.length > 0) growLeft(block, blocks, pairing);
      if (after.length > 0) growRight(block, after, pairing);
    }
    blocks.push(block);
  }
  for (let at = 1; at + 1 < blocks.length; at++) {
    cancelGaps(blocks[at - 1]!, blocks[at]!, blocks[at + 1]!, pairing);
  }
  return pathOf(blocks, path.score);
}
