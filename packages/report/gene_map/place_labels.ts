import { textWidth } from "./text.ts";

export const LABEL_SIZE = 12;
/** The least distance between slanted labels. */
export const SLANTED_PITCH = 19;
const GAP = 5;
/** Level labels give way to slanted ones when one would move further than this from its gene. */
const FURTHEST_SHIFT = 22;

export interface Label {
  readonly text: string;
  /** The middle of its gene. */
  readonly anchor: number;
}

export interface LabelRow {
  readonly slanted: boolean;
  /** `x` is the middle of a level label, and the foot of a slanted one. */
  readonly labels: readonly (Label & { readonly x: number })[];
  /** How far the text rises. */
  readonly height: number;
  /** Where the text ends. A slanted label may reach beyond the row. */
  readonly right: number;
}

/**
 * The positions nearest to the anchors (least squares) at which boxes of these widths keep their
 * order, stay apart and start after `left`. This is isotonic regression, by pooling neighbours.
 */
function spread(anchors: number[], widths: number[], left: number, right: number): number[] {
  let total = 0;
  const offsets = widths.map((width) => (total += width) - width / 2);
  const pools: { mean: number; count: number }[] = [];
  for (const [at, anchor] of anchors.entries()) {
    let pool = { mean: anchor - offsets[at]!, count: 1 };
    while (pools.length > 0 && pools.at(-1)!.mean > pool.mean) {
      const last = pools.pop()!;
      const count = last.count + pool.count;
      pool = { mean: (last.mean * last.count + pool.mean * pool.count) / count, count };
    }
    pools.push(pool);
  }
  return pools.flatMap(({ mean, count }) => Array<number>(count).fill(mean))
    .map((shift, at) => Math.max(left, Math.min(right - total, shift)) + offsets[at]!);
}

/** How far a slanted label reaches, both sideways and upwards. */
const slantedReach = (text: string): number =>
  (textWidth(text, LABEL_SIZE) + LABEL_SIZE) * Math.SQRT1_2;

/** Sets labels in one row, level if there is room, so that neither they nor their leaders cross. */
export function placeLabels(unsorted: readonly Label[], left: number, right: number): LabelRow {
  const labels = unsorted.toSorted((a, b) => a.anchor - b.anchor);
  const anchors = labels.map(({ anchor }) => anchor);
  const at = (xs: number[]): LabelRow["labels"] =>
    labels.map((label, index) => ({ ...label, x: xs[index]! }));

  const widths = labels.map(({ text }) => textWidth(text, LABEL_SIZE) + GAP);
  const level = at(spread(anchors, widths, left, right));
  const fits = level.every(({ x, anchor }, index) =>
    Math.abs(x - anchor) <= FURTHEST_SHIFT && x + widths[index]! / 2 <= right + 1
  );
  if (fits) return { slanted: false, labels: level, height: labels.length ? LABEL_SIZE : 0, right };

  const height = Math.max(...labels.map(({ text }) => slantedReach(text)));
  const feet = spread(anchors, labels.map(() => SLANTED_PITCH), left, right + SLANTED_PITCH / 2);
  const ends = labels.map(({ text }, index) => feet[index]! + slantedReach(text));
  return { slanted: true, labels: at(feet), height, right: Math.max(...ends) };
}
