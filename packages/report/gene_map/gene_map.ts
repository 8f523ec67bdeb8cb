/**
 * How an arrow is drawn, so that a gene's state never rests on colour alone. `hollow` has a dashed
 * outline and a pale fill; `small` is a slim arrow, drawn over the others.
 */
export type ArrowStyle = "solid" | "hatched" | "hollow" | "small";

/** What an arrow looks like. */
export interface Look {
  /** Any SVG colour. */
  readonly colour: string;
  /** `solid` by default. */
  readonly style?: ArrowStyle;
}

/** A gene. Positions count from 1 and include both ends; `start <= end` on either strand. */
export interface GeneArrow extends Look {
  readonly start: number;
  readonly end: number;
  readonly strand: "+" | "-";
  readonly label?: string;
  /** Shown under the pointer. */
  readonly tooltip?: string;
}

/** An unbroken piece of sequence. Genes that run beyond it are cut off. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** Draws it from `end` to `start`. */
  readonly reversed?: boolean;
  /** Where a contig ends, each marked by a bar: the bar after base `n` is `n`, the first is 0. */
  readonly contigEnds?: readonly number[];
  readonly genes: readonly GeneArrow[];
}

/** One row of the map. Its stretches stand side by side, with a gap between them. */
export interface Track {
  readonly title: string;
  /** Small lines under the title, such as positions. */
  readonly notes?: readonly string[];
  readonly stretches: readonly Stretch[];
}

/** A band between genes of neighbouring tracks. The genes are the objects that the tracks hold. */
export interface GeneLink {
  readonly from: GeneArrow;
  readonly to: GeneArrow;
  /** In percent. The higher, the darker. */
  readonly identity: number;
}

/** What a look means. */
export interface LegendEntry extends Look {
  readonly label: string;
}

/** Everything that a map shows. All its tracks have the same scale. */
export interface GeneMap {
  /** The heading, which also names the picture to a screen reader. */
  readonly title: string;
  readonly tracks: readonly Track[];
  /** Keys for contig ends and for identity are added when they are needed. */
  readonly legend?: readonly LegendEntry[];
  readonly links?: readonly GeneLink[];
  /** In pixels, 900 by default. The map grows wider if its labels need it. */
  readonly width?: number;
}
