/**
 * With no cost for opening a gap, many paths tie, and the greedy one scatters its gaps. This picks
 * the tidier path that megablast reports.
 *
 * @module
 */
import { type Alignment, PAIR, QUERY_ONLY, SUBJECT_ONLY } from "../alignment.ts";

/** A block of this many pairs is trusted. Opposite gaps in fewer columns may become mismatches. */
const LONG_BLOCK = 12;

/** Pairs on one diagonal. From one block to the next, only one sequence skips letters. */
interface Block {
  q: number;
  s: number;
  length: number;
}

function blocksOf({ queryFrom, subjectFrom, columns }: Alignment): Block[] {
  const blocks: Block[] = [{ q: queryFrom, s: subjectFrom, length: 0 }];
  for (let column = 0, block = blocks[0]!; column < columns.length; column++) {
    const kind = columns[column];
    if (kind === PAIR) block.length++;
    else {
      if (block.length > 0 || column === 0 || columns[column - 1] !== kind) {
        blocks.push(block = { q: block.q + block.length, s: block.s + block.length, length: 0 });
      }
      if (kind === QUERY_ONLY) block.q++;
      else block.s++;
    }
  }
  return blocks;
}

function columnsOf(blocks: readonly Block[], capacity: number): Uint8Array {
  const columns = new Uint8Array(capacity);
  let [{ q, s }, used] = [blocks[0]!, 0];
  for (const block of blocks) {
    columns.fill(QUERY_ONLY, used, used += block.q - q);
    columns.fill(SUBJECT_ONLY, used, used += block.s - s);
    used += block.length;
    [q, s] = [block.q + block.length, block.s + block.length];
  }
  return columns.subarray(0, used);
}

/** Grows a block leftward over matches, and takes their letters from the blocks `before` it. */
function growLeft(block: Block, before: Block[], query: Uint8Array, subject: Uint8Array): void {
  const room = Math.min(block.q - before[0]!.q, block.s - before[0]!.s);
  let gain = 0;
  while (gain < room && query[block.q - gain - 1] === subject[block.s - gain - 1]) gain++;
  if (gain === 0) return;
  block.q -= gain;
  block.s -= gain;
  block.length += gain;
  while (before.at(-1)!.q > block.q || before.at(-1)!.s > block.s) before.pop();
  const last = before.at(-1)!;
  last.length = Math.min(block.q - last.q, block.s - last.s);
}

/** Grows a block rightward likewise. `after` holds the later blocks, the last one first. */
function growRight(block: Block, after: Block[], query: Uint8Array, subject: Uint8Array): void {
  const [q, s] = [block.q + block.length, block.s + block.length];
  const roomTo = (other: Block): number => Math.min(other.q - q, other.s - s) + other.length;
  const room = roomTo(after[0]!);
  let gain = 0;
  while (gain < room && query[q + gain] === subject[s + gain]) gain++;
  if (gain === 0) return;
  block.length += gain;
  while (roomTo(after.at(-1)!) < gain) after.pop();
  const next = after.at(-1)!;
  const shift = next.length - (roomTo(next) - gain);
  next.q += shift;
  next.s += shift;
  next.length -= shift;
}

/** Moves a short block between opposite gaps toward its neighbours' diagonals, if little is lost. */
function cancelGaps(
  left: Block,
  block: Block,
  right: Block,
  query: Uint8Array,
  subject: Uint8Array,
) {
  const first = block.q - block.s - (left.q - left.s);
  const second = right.q - right.s - (block.q - block.s);
  if (first * second >= 0 || Math.abs(first - second) + block.length >= LONG_BLOCK) return;
  const matches = ({ q, s, length }: Block): number =>
    query.subarray(q, q + length).filter((base, at) => base === subject[s + at]).length;
  const cancelled = Math.min(Math.abs(first), Math.abs(second));
  const moved = {
    q: block.q - (first > 0 ? cancelled : 0),
    s: block.s - (first < 0 ? cancelled : 0),
    length: block.length + cancelled,
  };
  if (matches(moved) >= matches(block) - cancelled) Object.assign(block, moved);
}

/** An alignment with the same ends and fewer gaps. Its score is not updated. */
export function tidyGaps(alignment: Alignment, query: Uint8Array, subject: Uint8Array): Alignment {
  const after = blocksOf(alignment).reverse();
  if (after.length === 1) return alignment;
  const blocks: Block[] = [];
  for (let block = after.pop(); block; block = after.pop()) {
    if (block.length >= LONG_BLOCK) {
      if (blocks.length > 0) growLeft(block, blocks, query, subject);
      if (after.length > 0) growRight(block, after, query, subject);
    }
    blocks.push(block);
  }
  for (let at = 1; at + 1 < blocks.length; at++) {
    cancelGaps(blocks[at - 1]!, blocks[at]!, blocks[at + 1]!, query, subject);
  }
  return { ...alignment, columns: columnsOf(blocks, alignment.columns.length) };
}
