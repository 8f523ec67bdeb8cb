/** The page's style sheet. Every status differs in pattern too, for grey printers and colour blindness. */
export const PAGE_STYLE = `
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 14px/1.45 system-ui, sans-serif; color: #1a202c; background: #fff;
  max-width: 1240px; margin: 0 auto; padding: 20px 24px; }
h1 { font-size: 22px; margin: 0; }
h2 { font-size: 16px; margin: 24px 0 8px; break-after: avoid; }
h3 { font-size: 14px; margin: 14px 0 4px; break-after: avoid; }
p, ul { margin: 4px 0; }
code { font-size: 12px; overflow-wrap: anywhere; }
table { border-collapse: collapse; }
th, td { text-align: left; vertical-align: top; padding: 4px 10px 4px 0; }
svg { display: block; max-width: min(100%, 900px); height: auto; margin: 6px 0; break-inside: avoid; }
button, input, select { font: inherit; color: inherit; }
:focus-visible { outline: 3px solid #2b6cb0; outline-offset: 1px; }
.note { color: #4a5568; font-weight: normal; font-size: 13px; }

.typed { --hue: #1c6b45; }
.probable { --hue: #1f5fa8; --pattern: repeating-linear-gradient(45deg, #fff 0 2px, #0000 2px 6px); }
.ambiguous { --hue: #915400; --pattern: repeating-linear-gradient(90deg, #fff 0 2px, #0000 2px 6px); }
.mixed { --hue: #6b3fa0; --pattern: repeating-linear-gradient(0deg, #fff 0 2px, #0000 2px 5px); }
.untyped { --hue: #555f6e; --pattern: linear-gradient(#e8ebef, #e8ebef); }
.failed { --hue: #b3261e; --pattern: repeating-linear-gradient(-45deg, #fff 0 5px, #0000 5px 8px); }
.fill { display: inline-block; width: 22px; min-width: 3px; height: 15px; vertical-align: -2px;
  background: var(--pattern, none) var(--hue); border: 1px solid var(--hue); }
.status { color: var(--hue); font-weight: 600; white-space: nowrap; }
.status::before { content: attr(data-sign) / ""; display: inline-block; width: 1.2em; }

.chart { display: flex; flex-wrap: wrap; gap: 0 48px; align-items: start; break-inside: avoid; }
.chart h2 { width: 100%; }
.chart th, .chart td { padding: 2px 10px 2px 0; vertical-align: middle; }
.chart th { max-width: 220px; overflow-wrap: anywhere; }
.chart .bar div { display: flex; width: min(340px, 35vw); }
.chart ul { list-style: none; padding: 0; margin: 0; }
.chart li { padding: 2px 0; }

#filters { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; margin-bottom: 8px; }
#filters[hidden] { display: none; }
#samples { width: 100%; }
#samples > thead th { border-bottom: 2px solid #1a202c; white-space: nowrap; }
.result > * { border-top: 1px solid #d5dae1; overflow-wrap: break-word; max-width: 22em; }
.result > :last-child { max-width: 44em; }
.result > td:nth-child(3) { font-weight: 700; }
#samples button { background: none; border: 0; padding: 0; cursor: pointer; text-align: left; }
[aria-expanded]::before { content: "▸" / ""; display: inline-block; width: 1.1em; }
[aria-expanded=true]::before { content: "▾" / ""; }
[aria-sort=ascending] button::after { content: " ▲" / ""; }
[aria-sort=descending] button::after { content: " ▼" / ""; }
.reasons > td { padding: 0 16px 12px 18px; background: #f7f8fa; border-left: 3px solid #a0aec0; }
.reasons li { overflow-wrap: anywhere; }
.reasons table { font-size: 13px; }
.reasons table :is(th, td) { border-bottom: 1px solid #e2e6eb; padding: 2px 14px 2px 0; }
.figure, .met, .unmet { white-space: nowrap; font-variant-numeric: tabular-nums; }
.place { overflow-wrap: anywhere; font-size: 12px; }
.met { color: #1c6b45; }
.unmet { color: #b3261e; font-weight: 700; }
.gauge { display: inline-block; position: relative; width: 70px; height: 9px; background: #dde2e8; }
.gauge i { display: block; height: 100%; background: #2b6cb0; }
.gauge.short i { background: #c77700; }
.gauge b { position: absolute; top: -3px; bottom: -3px; border-left: 2px solid #000; }
.method { margin-bottom: 12px; break-inside: avoid; }
.method th { white-space: nowrap; }
.method :is(th, td) { padding: 1px 16px 1px 0; }

@media screen and (scripting: enabled) { .later { display: none; } }
@media screen and (max-width: 760px) { #samples { display: block; overflow-x: auto; } }
@media print {
  body { font-size: 10px; max-width: none; padding: 0; }
  .note, code, .place, .reasons table { font-size: 9px; }
  .gauge { width: 40px; }
  #filters > :not(output), #more { display: none; }
  tr:not(.reasons) { break-inside: avoid; }
}
`;
