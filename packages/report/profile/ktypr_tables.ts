import type { ProfileVerdict, SetResult } from "@camlhmp/classifier/profile";
import { formatTable } from "@camlhmp/io/format-table";
import type { GeneSet, ProfileSchema } from "@camlhmp/schema";

/** A significant hit, as kTYPr lists it. */
export interface KtyprHit {
  readonly protein: string;
  readonly target: string;
  readonly score: number;
  readonly evalue: number;
  /** On another contig than the anchor's, which makes it a second choice. */
  readonly beyond?: boolean;
}

const FIGURES = ["nr_genes", "genes_in_genome", "acc_bitscore", "frac_bitscore", "is_complete"];

/** What kTYPr's `predicted` column says. Types that tie are joined by `/`. */
export function ktyprCall({ type, status, anchor }: ProfileVerdict): string {
  if (anchor?.state === "absent") return `No ${anchor.name} identified`;
  return status === "untyped" ? "No K-type assigned" : type;
}

function figuresOf(expected: number, result?: SetResult): (string | number)[] {
  if (!result) return [expected, 0, 0, 0, 0];
  return [expected, result.found, result.score, result.percent ?? "", Number(result.complete)];
}

/** kTYPr's order, in which `K13_K23` follows `K139`, and `K14` follows that. */
function inTextOrder(sets: readonly GeneSet[]): GeneSet[] {
  return sets.toSorted((a, b) => a.name < b.name ? -1 : 1);
}

/** kTYPr's wide table: a row for each genome, with the call and then every set's figures. */
export function formatKtyprTable(
  schema: ProfileSchema,
  genomes: readonly { readonly id: string; readonly verdict: ProfileVerdict }[],
): string {
  const sets = [...schema.conserved, ...inTextOrder(schema.types)];
  const columns = ["pred", ...sets.map(({ name }) => name)]
    .flatMap((name) => FIGURES.map((figure) => `${name}_${figure}`));
  const rows = genomes.map(({ id, verdict }) => {
    const results = new Map([...verdict.conserved, ...verdict.types].map((r) => [r.name, r]));
    const best = verdict.status === "untyped" ? undefined : verdict.types[0];
    return [
      ...[id, ktyprCall(verdict), ...figuresOf(best?.targets.length ?? 0, best)],
      ...sets.flatMap(({ name, targets }) => figuresOf(targets.length, results.get(name))),
    ];
  });
  return formatTable([["genome_id", "predicted", ...columns], ...rows]);
}

/** kTYPr's two tables of hits: all of them, and each profile's best one above its cut-off. */
export function formatKtyprHits(
  { targets }: ProfileSchema,
  hits: readonly KtyprHit[],
): { all: string; counted: string } {
  const cutoffs = new Map(targets.map(({ name, cutoff }) => [name, cutoff]));
  const counts = ({ target, score }: KtyprHit): boolean => score > cutoffs.get(target)!;
  const format = (listed: readonly KtyprHit[]): string =>
    formatTable([
      ["", "query", "subject", "bitscore", "evalue", "bitscore_thr"],
      ...listed.map((
        hit,
        at,
      ) => [at, hit.protein, hit.target, hit.score, hit.evalue, +counts(hit)]),
    ]);
  const sorted = hits.toSorted((a, b) =>
    Number(a.target > b.target) - Number(a.target < b.target) ||
    Number(a.beyond ?? false) - Number(b.beyond ?? false) || b.score - a.score
  );
  const best = sorted.filter(counts).filter((hit, at, all) => hit.target !== all[at - 1]?.target);
  return { all: format(sorted), counted: format(best) };
}
