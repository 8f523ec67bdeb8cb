import type { Gene, ProfileVerdict, SetResult, TargetResult } from "@camlhmp/classifier/profile";
import { drawGeneMap } from "../gene_map/mod.ts";
import { type Content, type Markup, markup } from "../markup.ts";
import { arrowsOf, CLUSTER_LEGEND, describePiece, stretchOf } from "./cluster_track.ts";

const TYPES_SHOWN = 5;
const STATE_WORDS = {
  found: "✓ found",
  split: "✓ found in two pieces",
  weak: "✗ below the cut-off",
  absent: "✗ missing",
};

/** A table whose first cell names each row. */
export function table(header: readonly string[], rows: readonly Content[][]): Markup {
  const body = rows.map(([name, ...cells]) =>
    markup`<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`
  );
  const head = header.map((name) => markup`<th>${name}</th>`);
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

function drawCluster(verdict: ProfileVerdict): Markup {
  const { cluster } = verdict;
  const arrows = arrowsOf(cluster, verdict);
  const stretches = cluster.map((piece) => stretchOf(piece, arrows));
  return drawGeneMap({
    title: verdict.fragmented ? "The cluster, which is fragmented" : "The cluster",
    tracks: [{ title: "Sample", notes: cluster.map(describePiece), stretches }],
    legend: CLUSTER_LEGEND,
  });
}

function geneRow({ name, state, score, cutoff, scored, genes }: TargetResult): Content[] {
  const where = ({ id, place }: Gene): Markup =>
    markup`<div>${place ? `${describePiece(place)} (${place.strand})` : id}</div>`;
  const bits = state !== "absent" && score.toFixed(1);
  return [scored ? name : `${name} (unscored)`, STATE_WORDS[state], bits, cutoff, genes.map(where)];
}

function setRow({ name, targets, found, complete, score, percent }: SetResult): Content[] {
  const share = percent !== undefined && `${percent.toFixed(1)}%`;
  return [name, `${found} of ${targets.length}`, complete ? "yes" : "no", score.toFixed(1), share];
}

function setTable(heading: string, first: string, sets: readonly SetResult[]): Content {
  const header = [first, "Genes", "Complete", "Score", "Of the highest known"];
  return sets.length > 0 && markup`<h3>${heading}</h3>${table(header, sets.map(setRow))}`;
}

/** The reasons for a profile verdict, for the report page. */
export function explainProfile(verdict: ProfileVerdict): Markup {
  const { anchor, cluster, conserved, targets, types } = verdict;
  if (anchor?.state === "absent") {
    return markup`<p>The anchor ${anchor.name} was not found, so there is no cluster to type.</p>`;
  }
  const header = ["Gene", "State", "Score (bits)", "Cut-off", "Where"];
  return markup`${[
    cluster.length > 0 && drawCluster(verdict),
    setTable("Closest types", "Type", types.filter(({ score }) => score > 0).slice(0, TYPES_SHOWN)),
    setTable("Conserved genes", "Set", conserved),
    targets.length > 0
      ? markup`<h3>Genes</h3>${table(header, targets.map(geneRow))}`
      : markup`<p>None of the schema's genes was found.</p>`,
  ]}`;
}
