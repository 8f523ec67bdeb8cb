import type { GeneState, LocusVerdict } from "@camlhmp/classifier/locus";
import { type Content, type Markup, markup } from "../markup.ts";
import { drawLocus, formatRange } from "./draw_locus.ts";
import { formatTally } from "./locus_table.ts";

const STATES: Readonly<Record<GeneState, string>> = {
  complete: "complete",
  truncated: "truncated",
  no_orf: "no ORF",
};

function table(header: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const head = header.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

/** The map of a locus and the figures behind it, as a fragment of HTML. */
export function explainLocus(verdict: LocusVerdict): Markup {
  const { contigs, regions, attributes, insertionSequences } = verdict;
  if (contigs.length === 0) return markup`<p>No gene of the locus is complete in this sample.</p>`;
  const counts = [
    ...regions.map((region) => `Region ${region.name}: ${formatTally(region)}`),
    ...insertionSequences.map(({ name, count }) => `${name}: ${count}`),
  ];
  const rows = contigs.flatMap(({ id, genes }) =>
    genes.map((gene) => [
      gene.name,
      regions[gene.region]!.name,
      STATES[gene.state],
      gene.identity,
      gene.coverage,
      `${id}: ${formatRange(gene)} (${gene.strand})`,
    ])
  );
  return markup`${drawLocus(verdict, `Locus: ${attributes.join(", ").replaceAll("_", " ")}`)}
<h3>Genes</h3>
<p>${counts.join(". ")}.</p>
${table(["Gene", "Region", "State", "Identity, %", "Coverage, %", "Place"], rows)}`;
}
