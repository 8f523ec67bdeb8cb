import type { BlastSchema } from "@camlhmp/schema";
import type { Verdict } from "../verdict.ts";
import { type Alignment, bestBy, coverageOf, meetsBoth, type Thresholds } from "./alignment.ts";
import { assessTarget } from "./assess_target.ts";
import {
  describeShortfall,
  type TargetEvidence,
  toEvidence,
  UNRELATED_IDENTITY_GAP,
} from "./target_evidence.ts";
import { thresholdsFor } from "./thresholds_for.ts";

/** What a sample shows of one locus. */
export interface AlleleEvidence extends TargetEvidence {
  /** The alleles that match exactly. A present locus with none has a new allele. */
  readonly alleles: readonly string[];
  /** Whether more than one alignment met the thresholds. */
  readonly severalHits: boolean;
  /** The bit score of the alignment shown for a present locus, and otherwise 0. */
  readonly bitscore: number;
}

/** The verdict of the alleles mode. Its `type` is the allele ids joined by `:`. */
export interface AllelesVerdict extends Verdict {
  readonly mode: "alleles";
  readonly thresholds: Thresholds;
  /** Every locus of the schema, in its order. */
  readonly targets: readonly AlleleEvidence[];
}

/** Splits a reference's id, `<target>_<allele>`, at its last underscore. */
export function splitAlleleId(id: string): { target: string; allele: string } | undefined {
  const at = id.lastIndexOf("_");
  if (at < 1 || at === id.length - 1) return undefined;
  return { target: id.slice(0, at), allele: id.slice(at + 1) };
}

function assessLocus(
  name: string,
  alignments: readonly Alignment[],
  thresholds: Thresholds,
  { engine }: BlastSchema,
): AlleleEvidence {
  const passing = alignments.filter((alignment) => meetsBoth(alignment, thresholds));
  const exact = passing.filter((a) => a.nident === a.length && coverageOf(a) === 100);
  const shown = exact[0] ?? bestBy(passing, ({ bitscore }) => bitscore);
  return {
    ...shown
      ? toEvidence(name, "present", [shown])
      : assessTarget(name, alignments, thresholds, engine.tool),
    alleles: [...new Set(exact.map(({ qseqid }) => splitAlleleId(qseqid)!.allele))],
    severalHits: passing.length > 1,
    bitscore: shown?.bitscore ?? 0,
  };
}

function problemsOf(locus: AlleleEvidence, thresholds: Thresholds): string[] {
  const { name, state, alleles, identity, coverage, pieces } = locus;
  if (state !== "present") return [describeShortfall(locus, thresholds)];
  if (alleles.length > 1) return [`${name} matches alleles ${alleles.join(", ")} exactly`];
  if (alleles.length === 1) return [];
  const down = (percent: number): string => (Math.floor(percent * 10) / 10).toFixed(1);
  const figures = `identity ${down(identity)}%, covered ${down(coverage)}%`;
  return [`${name} is new, nearest ${pieces[0]!.reference} (${figures})`];
}

/**
 * Names the allele at each locus: its id for an exact match, `NEW` for another hit that meets the
 * thresholds, and `-` for none. A profile with a gap is `probable`.
 */
export function classifyAlleles(
  schema: BlastSchema,
  alignments: readonly Alignment[],
  overrides: Partial<Thresholds> = {},
): AllelesVerdict {
  const thresholds = thresholdsFor(schema, overrides);
  const byLocus = Map.groupBy(alignments, ({ qseqid }) => splitAlleleId(qseqid)?.target);
  const targets = schema.targets.map((name) =>
    assessLocus(name, byLocus.get(name) ?? [], thresholds, schema)
  );
  const found = targets.filter(({ state }) => state === "present");
  const ids = targets.map((t) => t.state === "present" ? t.alleles.join("/") || "NEW" : "-");
  const status = found.length === 0
    ? "untyped"
    : found.some(({ alleles }) => alleles.length > 1)
    ? "ambiguous"
    : found.length < targets.length
    ? "probable"
    : "typed";
  const nearest = targets.map(({ pieces: [piece], identity }) =>
    piece && identity > thresholds.minIdentity - UNRELATED_IDENTITY_GAP
      ? splitAlleleId(piece.reference)!.allele
      : "-"
  );
  const hasEvidence = nearest.some((allele) => allele !== "-");
  return {
    mode: "alleles",
    type: status === "untyped" ? "-" : ids.join(":"),
    status,
    closest: status === "untyped" && hasEvidence ? nearest.join(":") : "",
    problems: targets.flatMap((locus) => problemsOf(locus, thresholds)),
    thresholds,
    targets,
  };
}
