import type { Strain } from "./find_strains.ts";
import type { Abundance } from "./reads_verdict.ts";
import { shareInterval, totalDepth } from "./statistics.ts";
import { reportedNames, round, type Subject } from "./subject.ts";

/** A type, a group, or several of them that cannot be told apart. */
export interface Call extends Abundance {
  readonly isAmbiguous: boolean;
  /** The types whose loci are nearest to its strains. */
  readonly nearest: readonly number[];
}

/** Adds up the strains of each name, and leaves out those under the reporting floor. */
export function callsOf({ schema, scale }: Subject, strains: readonly Strain[]): Call[] {
  const floor = totalDepth(strains).depth * schema.engine.minAbundance / 100;
  const reported = [...Map.groupBy(strains, ({ types }) => reportedNames(schema, types).join("/"))]
    .map(([type, parts]) => ({ type, parts, ...totalDepth(parts) }))
    .sort((a, b) => b.depth - a.depth)
    .filter(({ depth }, rank) => rank === 0 || depth >= floor);
  return reported.map((one) => {
    const rest = totalDepth(reported.filter((other) => other !== one));
    const [low, high] = shareInterval(one, rest);
    return {
      type: one.type,
      percent: round(100 * one.depth / (one.depth + rest.depth)),
      interval: [round(100 * low), round(100 * high)],
      depth: round(one.depth * scale),
      coverage: round(100 * Math.max(...one.parts.map(({ coverage }) => coverage))),
      isAmbiguous: reportedNames(schema, one.parts[0]!.types).length > 1,
      nearest: one.parts.map(({ nearest }) => nearest),
    };
  });
}
