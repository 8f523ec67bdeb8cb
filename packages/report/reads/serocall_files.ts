import type { Abundance, PairCounts } from "@camlhmp/classifier/reads";
import { formatTable } from "@camlhmp/io/format-table";

/** The reads in a bin of a locus, or across a difference site. Positions count from 1. */
export interface BinCount {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly total: number;
  /** Those that fit no other place as well. */
  readonly unique: number;
  /** For a site, its number in the schema. */
  readonly site?: number;
}

function preamble(fileformat: string, pairs: PairCounts): string {
  const fields = {
    fileformat,
    NumReads: pairs.total,
    NumUnmapped: pairs.unmapped,
    NumGenome: pairs.genome,
    NumOther: pairs.other,
    NumCapsule: pairs.locus,
  };
  return Object.entries(fields).map(([name, value]) => `##${name}=${value}\n`).join("");
}

/** The text of SeroCall's `_calls.txt`. */
export function formatCalls(
  pairs: PairCounts,
  abundances: readonly Pick<Abundance, "type" | "percent">[],
): string {
  const rows = abundances.map(({ type, percent }) => [type, `${percent.toFixed(1)}%`]);
  return preamble("SeroCallv1.0", pairs) + formatTable([["#SEROTYPE", "PERCENTAGE"], ...rows]);
}

/** The text of SeroCall's `_counts.txt`. */
export function formatCounts(sample: string, pairs: PairCounts, bins: readonly BinCount[]): string {
  const header = ["#SAMPLE", "SEROTYPE", "START", "END", "TOTAL", "UNIQUE"];
  const rows = bins.map((
    { type, start, end, total, unique, site },
  ) => [sample, type, start, end, total, unique, ...site ? [`diff${site}`] : []]);
  return preamble("BinCountsv1.0", pairs) + formatTable([header, ...rows]);
}
