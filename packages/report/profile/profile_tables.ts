import type { Gene, ProfileVerdict, SetResult } from "@camlhmp/classifier/profile";
import { formatTable } from "@camlhmp/io/format-table";

/** A row for each type that has a gene, best first, and then for each conserved set. */
export function formatTypeTable(sample: string, { types, conserved }: ProfileVerdict): string {
  const row = (kind: string) => ({ name, targets, found, score, percent, complete }: SetResult) => [
    sample,
    name,
    kind,
    targets.length,
    found,
    score,
    percent ?? "",
    complete ? "yes" : "no",
  ];
  return formatTable([
    ["sample", "name", "kind", "expected", "found", "score", "percent_of_max", "complete"],
    ...types.map(row("type")),
    ...conserved.map(row("conserved")),
  ]);
}

/** A row for each target of the best type and the conserved sets; two for one that is split. */
export function formatGeneTable(sample: string, { targets }: ProfileVerdict): string {
  const where = (
    { id = "", place }: Gene,
  ): (string | number)[] => [
    id,
    ...place ? [place.contig, place.start, place.end, place.strand] : ["", "", "", ""],
  ];
  return formatTable([
    ["sample", "target", "state", "score", "cutoff", "protein", "contig", "start", "end", "strand"],
    ...targets.flatMap(({ name, state, score, cutoff, genes }) =>
      (genes.length > 0 ? genes : [{}]).map((
        g,
      ) => [sample, name, state, score, cutoff, ...where(g)])
    ),
  ]);
}
