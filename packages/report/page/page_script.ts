/** Rows that are laid out at first. The rest are in the page, and are printed, but wait. */
export const FIRST_ROWS = 200;
/** Rows whose reasons are compressed together. */
export const ROWS_PER_CHUNK = 50;

/** The page's script: sorting, filtering, and unpacking a sample's reasons when it is opened. */
export const PAGE_SCRIPT = `
"use strict";
const byId = (id) => document.getElementById(id);
const body = byId("samples").tBodies[0];
const headers = [...byId("samples").tHead.rows[0].cells];
const chunks = document.querySelectorAll("script.chunk");
const unpacked = new Map();
const results = [...body.rows].map((row, index) => {
  const cells = [...row.cells].map((cell) => cell.textContent);
  return { row, index, cells, text: cells.join(" ").toLowerCase(), button: row.querySelector("button") };
});
const resultOf = new Map(results.map((result) => [result.button, result]));
let limit = ${FIRST_ROWS};

function refresh() {
  const words = byId("search").value.toLowerCase().split(/\\s+/);
  const wanted = [...document.querySelectorAll("#filters select")].filter(({ value }) => value);
  let matches = 0;
  for (const result of results) {
    const fits = words.every((word) => result.text.includes(word)) &&
      wanted.every(({ dataset, value }) => result.cells[dataset.column] === value);
    if (fits) matches++;
    result.shown = fits && matches <= limit;
    for (const row of result.reasons ? [result.row, result.reasons] : [result.row]) {
      row.hidden = !fits || (row === result.reasons && !result.open);
      row.classList.toggle("later", !result.shown);
    }
  }
  byId("count").value = matches + " of " + results.length + " results";
  byId("more").hidden = matches <= limit;
  byId("more").textContent = "Show the other " + (matches - limit);
}

function reasonsOf({ index }) {
  const chunk = Math.floor(index / ${ROWS_PER_CHUNK});
  if (!unpacked.has(chunk)) {
    const bytes = Uint8Array.from(atob(chunks[chunk].textContent), (c) => c.charCodeAt(0));
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    unpacked.set(chunk, new Response(json).json());
  }
  return unpacked.get(chunk).then((fragments) => fragments[index % ${ROWS_PER_CHUNK}]);
}

async function setOpen(chosen, open) {
  for (const result of chosen) {
    const fragment = await reasonsOf(result);
    if (!result.reasons) {
      result.reasons = Object.assign(document.createElement("tr"), { className: "reasons" });
      Object.assign(result.reasons.insertCell(), { colSpan: headers.length, innerHTML: fragment });
      result.row.after(result.reasons);
    }
    result.open = open;
    result.button.setAttribute("aria-expanded", open);
  }
  refresh();
}

function sortBy(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of headers) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const { compare } = new Intl.Collator("en", { numeric: true });
  const column = header.cellIndex;
  results.sort((a, b) => sign * compare(a.cells[column], b.cells[column]) || a.index - b.index);
  body.replaceChildren();
  for (const { row, reasons } of results) body.append(row, ...reasons ? [reasons] : []);
  refresh();
}

for (const header of headers) header.firstChild.onclick = () => sortBy(header);
body.onclick = ({ target }) => {
  const result = resultOf.get(target);
  if (result) setOpen([result], !result.open);
};
byId("filters").oninput = refresh;
byId("open").onclick = () => setOpen(results.filter(({ shown }) => shown), true);
byId("close").onclick = () => setOpen(results.filter(({ open }) => open), false);
byId("more").onclick = () => {
  const next = results.find(({ row, shown }) => !shown && !row.hidden);
  limit = Infinity;
  refresh();
  next.button.focus();
};
byId("filters").hidden = false;
refresh();
`;
