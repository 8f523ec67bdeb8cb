import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { STATUSES } from "@camlhmp/classifier";
import { Markup, markup } from "../markup.ts";
import type { MethodRecord, ResultRecord } from "../result_record.ts";
import { drawChart } from "./draw_chart.ts";
import { explainRecord } from "./explain_record.ts";
import { FIRST_ROWS, PAGE_SCRIPT, ROWS_PER_CHUNK } from "./page_script.ts";
import { PAGE_STYLE } from "./page_style.ts";
import { statusLabel } from "./status_label.ts";
import { type Tally, tally } from "./tally.ts";

/** Past this a page can be neither mailed nor read. The charts still count every result. */
const MAX_ROWS = 20_000;
const COLUMNS = ["Sample", "Schema", "Type", "Status", "Closest", "Problems"];

function choice(column: string, values: readonly string[]): Markup {
  const options = values.map((value) => markup`<option value="${value}">${value}</option>`);
  return markup`<label>${column} <select data-column="${COLUMNS.indexOf(column)}">
<option value="">any</option>${options}</select></label>`;
}

function filters({ schemas }: Tally): Markup {
  const types = new Set(schemas.flatMap(({ byType }) => byType.keys().take(MAX_ROWS).toArray()));
  const ids = new Set(schemas.map(({ method }) => method.schema.id));
  return markup`<div id="filters" hidden><label>Search <input id="search" type="search"></label>
${ids.size > 1 && choice("Schema", [...ids])}${choice("Type", [...types].sort())}${
    choice("Status", STATUSES)
  }
<button id="open">Open all shown</button><button id="close">Close all</button><output id="count"></output></div>`;
}

function opening(counts: Tally): Markup {
  const scriptHash = createHash("sha256").update(PAGE_SCRIPT).digest("base64");
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'`;
  const samples = `${counts.samples} sample${counts.samples === 1 ? "" : "s"}`;
  const headers = COLUMNS.map((name) => markup`<th scope="col"><button>${name}</button></th>`);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>camlhmp: ${samples}</title><style>${new Markup(PAGE_STYLE)}</style></head>
<body><main><h1>Typing report <span class="note">camlhmp, ${samples}</span></h1>
${counts.schemas.map(drawChart)}
<h2>Samples</h2>
${
    counts.rows > MAX_ROWS &&
    markup`<p><b>The first ${MAX_ROWS} of ${counts.rows} results are listed here; summary.tsv has all.</b></p>`
  }
<noscript><p>Sorting, filtering and each sample's reasons need JavaScript.</p></noscript>
${filters(counts)}
<table id="samples"><thead><tr>${headers}</tr></thead><tbody>
`;
}

function resultRow(record: ResultRecord, index: number): Markup {
  const { sample, schema, type, status, closest, problems } = record;
  const cells = [schema.id, type, statusLabel(status), closest, problems.join("; ")];
  return markup`<tr class="result${
    index >= FIRST_ROWS && " later"
  }"><th scope="row"><button aria-expanded="false">${sample}</button></th>${
    cells.map((cell) => markup`<td>${cell}</td>`)
  }</tr>\n`;
}

function methodTable({ schema, mode, engine, thresholds, tools }: MethodRecord): Markup {
  const pairs = (values: object): string =>
    Object.entries(values).map((p) => p.join(" ")).join(", ");
  const rows = Object.entries({
    "Schema": `${schema.id}${schema.version && `, version ${schema.version}`}`,
    "Mode and engine": `${mode}, ${engine}`,
    "Thresholds": pairs(thresholds).replace(/(?<=[a-z])[A-Z]/g, (c) => ` ${c.toLowerCase()}`),
    "Software": pairs(tools),
    "Schema SHA-256": markup`<code>${schema.sha256}</code>`,
    "References SHA-256": markup`<code>${schema.referencesSha256}</code>`,
  }).map(([name, value]) => markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>`);
  return markup`<table class="method">${rows}</table>`;
}

function packChunk(fragments: readonly string[]): string {
  const packed = gzipSync(JSON.stringify(fragments)).toString("base64");
  return `<script type="text/plain" class="chunk">${packed}</script>\n`;
}

/**
 * Yields `report.html` in pieces: one file that uses no network. The records are read twice, to
 * count them and to list them, so that a collection need not fit in memory.
 */
export async function* renderPage(
  readRecords: () => AsyncIterable<ResultRecord>,
): AsyncGenerator<string> {
  const counts = await tally(readRecords());
  yield opening(counts).text;
  let index = 0;
  let fragments: string[] = [];
  for await (const record of readRecords()) {
    if (index === MAX_ROWS) break;
    yield resultRow(record, index++).text;
    fragments.push((await explainRecord(record)).text);
    if (fragments.length < ROWS_PER_CHUNK) continue;
    yield packChunk(fragments);
    fragments = [];
  }
  yield packChunk(fragments);
  yield markup`</tbody></table><p><button id="more" hidden></button></p>
<h2>Methods</h2>${counts.schemas.map(({ method }) => methodTable(method))}
</main><script>${new Markup(PAGE_SCRIPT)}</script></body></html>\n`.text;
}
