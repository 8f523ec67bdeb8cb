import type { LocusVerdict, RegionTally } from "@camlhmp/classifier/locus";
import type { Rows } from "@camlhmp/io/format-table";
import { geneLabel } from "./gene_label.ts";

export function formatTally({ expected, missing }: RegionTally): string {
  const count = `${expected.length - missing.length}/${expected.length}`;
  return missing.length > 0 ? `${count} (missing: ${missing.join(", ")})` : count;
}

/** A sample's summary under its header, in hicap's columns. Semicolons part the contigs. */
export function locusTable(sample: string, verdict: LocusVerdict): Rows {
  const contigs = verdict.contigs.filter(({ genes }) => genes.length > 0);
  const locations = contigs.map(({ id, blocks }) =>
    `${id}:${blocks[0]!.start}-${blocks.at(-1)!.end}`
  );
  const columns: [heading: string, cell: string | number][] = [
    ["#isolate", sample],
    ["predicted_serotype", verdict.types.join(",") || verdict.type],
    ["attributes", verdict.attributes.join(",") || "-"],
    [
      "genes_identified",
      contigs.map(({ genes }) => genes.map(geneLabel).join(",")).join(";") || "-",
    ],
    ["locus_location", locations.join(";") || "-"],
  ];
  for (const region of verdict.regions) {
    columns.push([`region_${region.name}_genes`, contigs.length > 0 ? formatTally(region) : "-"]);
  }
  for (const { name, count } of verdict.insertionSequences) {
    columns.push([`${name}_hits`, contigs.length > 0 ? count : "-"]);
  }
  return [columns.map(([heading]) => heading), columns.map(([, cell]) => cell)];
}
