import { type Status, STATUSES } from "@camlhmp/classifier";
import { type Markup, markup } from "../markup.ts";
import { STATUS_KEY, statusLabel } from "./status_label.ts";
import type { SchemaTally } from "./tally.ts";

const BARS_SHOWN = 20;

type Counts = ReadonlyMap<Status, number>;
type Bar = readonly [label: string, counts: Counts];

const total = (counts: Counts): number => [...counts.values()].reduce((sum, n) => sum + n, 0);

function pooled(bars: readonly Bar[]): Counts {
  const sums = STATUSES.map((status) =>
    [status, bars.reduce((sum, [, counts]) => sum + (counts.get(status) ?? 0), 0)] as const
  );
  return new Map(sums.filter(([, count]) => count > 0));
}

/** The commonest types first, the rare ones pooled, and samples without a type last. */
function barsOf({ byType }: SchemaTally): Bar[] {
  const named = [...byType].filter(([type]) => type !== "-")
    .sort(([a, ofA], [b, ofB]) => total(ofB) - total(ofA) || (a < b ? -1 : 1));
  const rare = named.length > BARS_SHOWN ? named.splice(BARS_SHOWN - 1) : [];
  const rest: Bar[] = [
    [`${rare.length} other types`, pooled(rare)],
    ["no type", byType.get("-") ?? new Map()],
  ];
  return [...named, ...rest.filter(([, counts]) => counts.size > 0)];
}

function drawBar([label, counts]: Bar, longest: number): Markup {
  const parts = STATUSES.filter((status) => counts.has(status));
  const segments = parts.map((status) => {
    const width = (100 * counts.get(status)! / longest).toFixed(2);
    return markup`<i class="fill ${status}" style="width:${width}%"></i>`;
  });
  const words = parts.map((status) => `${counts.get(status)} ${status}`).join(", ");
  return markup`<tr><th scope="row">${label}</th><td class="bar"><div aria-hidden="true">${segments}</div></td><td>${words}</td></tr>`;
}

/** How many samples have each type and status, as bars in a table that a screen reader can read. */
export function drawChart(tally: SchemaTally): Markup {
  const { id, name, version } = tally.method.schema;
  const bars = barsOf(tally);
  const longest = Math.max(...bars.map(([, counts]) => total(counts)));
  const key = [...pooled(bars)].map(([status, count]) =>
    markup`<li><i class="fill ${status}"></i> <b>${count}</b> ${statusLabel(status)}
<span class="note">${STATUS_KEY[status].meaning}</span></li>`
  );
  return markup`<section class="chart"><h2>${
    name || id
  } <span class="note">${id} ${version}</span></h2>
<table aria-label="Samples of each type">${bars.map((bar) => drawBar(bar, longest))}</table>
<ul>${key}</ul></section>`;
}
