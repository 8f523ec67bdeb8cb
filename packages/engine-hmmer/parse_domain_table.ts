import { ToolError } from "@camlhmp/engine/process";

/** A protein that a profile matches. */
export interface HmmerHit {
  readonly profileIndex: number;
  readonly proteinIndex: number;
  /** Of the full sequence, in bits. */
  readonly score: number;
  /** Of the full sequence. */
  readonly evalue: number;
  /** The positions of the profile that the best domain spans, from 1. */
  readonly profileStart: number;
  readonly profileEnd: number;
}

const COLUMN = { protein: 0, profile: 3, evalue: 6, score: 7, domainScore: 13, from: 15, to: 16 };

/** Reads hmmsearch's `--domtblout`, in which proteins are named by their index. */
export function parseDomainTable(table: string, profileIds: readonly string[]): HmmerHit[] {
  const indexesOf = Map.groupBy(profileIds.keys(), (index) => profileIds[index]);
  const rows = table.split(/\r?\n/).filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split(/ +/));
  const pairs = Map.groupBy(rows, (cells) => `${cells[COLUMN.protein]} ${cells[COLUMN.profile]}`);
  return [...pairs.values()].flatMap((domains) => {
    const scoreOf = (cells: string[]): number => Number(cells[COLUMN.domainScore]);
    const best = domains.reduce((a, b) => scoreOf(b) > scoreOf(a) ? b : a);
    const figures = {
      proteinIndex: Number(best[COLUMN.protein]),
      score: Number(best[COLUMN.score]),
      evalue: Number(best[COLUMN.evalue]),
      profileStart: Number(best[COLUMN.from]),
      profileEnd: Number(best[COLUMN.to]),
    };
    const indexes = indexesOf.get(best[COLUMN.profile]);
    if (!indexes || Object.values(figures).some(Number.isNaN)) {
      const found = best.join(" ").slice(0, 80);
      throw new ToolError(`cannot read the output of hmmsearch: found "${found}"`);
    }
    return indexes.map((profileIndex) => ({ profileIndex, ...figures }));
  });
}
