import { nameOf, round, type Subject } from "./subject.ts";

/** An untyped sample has a closest type from this coverage up. */
const NOTABLE_COVERAGE = 0.2;

/** Why a sample is untyped, and the type that comes nearest, if any is near. */
export function nearMiss({ schema, depths, scale }: Subject): { type?: number; problem: string } {
  const supports = depths.references.loci.map((words, type) => {
    const seen = depths.countsOf(words).filter(Boolean).sort();
    // The median of all its words would be 0 when most of the locus is missing.
    return { type, ...depths.measure(words, seen[seen.length >> 1] ?? 0) };
  });
  const reach = ({ coverage, depth }: typeof supports[0]) => coverage * Math.min(1, depth);
  const best = supports.reduce((a, b) => reach(b) > reach(a) ? b : a);
  if (reach(best) < NOTABLE_COVERAGE) {
    return {
      problem: `no type has ${100 * NOTABLE_COVERAGE}% of its distinguishing sequence covered`,
    };
  }
  const name = nameOf(schema, best.type);
  const [coverage, { minCoverage }] = [round(100 * best.coverage), schema.engine];
  const problem = coverage < minCoverage
    ? `only ${coverage}% of ${name} is covered, and ${minCoverage}% is needed`
    : `only ${round(100 * best.seen)}% of the words of ${name} were seen, ` +
      `at depth ${round(best.depth * scale)}`;
  return { type: best.type, problem };
}
