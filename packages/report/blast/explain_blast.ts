import type {
  AllelesVerdict,
  BlastVerdict,
  Piece,
  RegionsVerdict,
  TargetEvidence,
  TargetsVerdict,
  Thresholds,
  TypeResult,
} from "@camlhmp/classifier";
import { type Content, type Markup, markup } from "../markup.ts";
import { drawCoverage } from "./draw_coverage.ts";

const TYPES_SHOWN = 3;
const PLACES_SHOWN = 3;
const STATE_WORDS = { present: "present", split: "split", weak: "falls short", absent: "absent" };

function isThere({ state }: TargetEvidence): boolean {
  return state === "present" || state === "split";
}

/** A figure with a bar, and a tick at its threshold. It is never rounded up to that, or to 100. */
function gauge(percent: number, threshold: number, isShort: boolean): Markup {
  const misleads = [threshold, 100].some((mark) => percent < mark && percent + 0.05 >= mark);
  const shown = (misleads ? Math.floor(percent * 10) / 10 : percent).toFixed(1);
  return markup`<td class="figure"><span class="gauge${isShort && " short"}" aria-hidden="true"><i
style="width:${shown}%"></i><b style="left:${threshold}%"></b></span> ${shown}%${
    isShort && " ▼"
  }</td>`;
}

function places(pieces: readonly Piece[]): Content {
  const shown = pieces.slice(0, PLACES_SHOWN)
    .map(({ contig, start, end, strand }) =>
      markup`<div>${contig}:${start}-${end} (${strand})</div>`
    );
  return [shown, pieces.length > PLACES_SHOWN && `and ${pieces.length - PLACES_SHOWN} more`];
}

function evidenceHeader({ minIdentity, minCoverage }: Thresholds): Markup {
  return markup`<th>State</th><th>Identity (needs ${minIdentity})</th>
<th>Coverage (needs ${minCoverage})</th><th>Where</th>`;
}

function evidenceCells(target: TargetEvidence, { minIdentity, minCoverage }: Thresholds): Markup {
  const { state, identity, coverage, pieces } = target;
  if (state === "absent") return markup`<td>${STATE_WORDS.absent}</td><td></td><td></td><td></td>`;
  const isWeak = state === "weak";
  return markup`<td>${STATE_WORDS[state]}</td>${[
    gauge(identity, minIdentity, isWeak && identity < minIdentity),
    gauge(coverage, minCoverage, isWeak && coverage < minCoverage),
  ]}<td class="place">${places(pieces)}</td>`;
}

function roleCell(target: TargetEvidence, { targets, excludes }: TypeResult): Markup {
  const [met, words] = targets.includes(target.name)
    ? [isThere(target), "needed"]
    : [!isThere(target), excludes.includes(target.name) ? "must be absent" : ""];
  return markup`<td class="${met ? "met" : "unmet"}">${
    words && `${met ? "✓" : "✗"} ${words}`
  }</td>`;
}

/** Every type that the call names, then the nearest others. */
function typesToShow(verdict: TargetsVerdict | RegionsVerdict): TypeResult[] {
  const isNamed = ({ name }: TypeResult): boolean =>
    name === verdict.closest || `/${verdict.type}/`.includes(`/${name}/`);
  const others = verdict.types.filter((type) => !isNamed(type) && type.closeness > 0)
    .sort((a, b) => b.closeness - a.closeness);
  const named = verdict.types.filter(isNamed);
  return [...named, ...others.slice(0, Math.max(0, TYPES_SHOWN - named.length))];
}

function explainTypes(verdict: TargetsVerdict | RegionsVerdict): Markup {
  const { thresholds } = verdict;
  const types = typesToShow(verdict);
  const involved = new Set(types.flatMap(({ targets, excludes }) => [...targets, ...excludes]));
  const all: readonly TargetEvidence[] = verdict.targets;
  const targets = all.filter((target) => involved.has(target.name) || isThere(target));
  if (targets.length === 0) return markup`<p>None of the schema's targets was found.</p>`;
  const rows = targets.map((target) =>
    markup`<tr><th scope="row">${target.name}</th>${evidenceCells(target, thresholds)}${
      types.map((type) => roleCell(target, type))
    }</tr>`
  );
  return markup`<h3>Targets against the closest types</h3>
<table><thead><tr><th>Target</th>${evidenceHeader(thresholds)}${
    types.map(({ name }) => markup`<th>Type ${name}</th>`)
  }</tr></thead><tbody>${rows}</tbody></table>${
    verdict.mode === "regions" && drawCoverage(targets, thresholds)
  }`;
}

function explainAlleles({ targets, thresholds }: AllelesVerdict): Markup {
  const rows = targets.map((locus) => {
    const allele = locus.state === "present" ? locus.alleles.join(", ") || "NEW" : "-";
    return markup`<tr><th scope="row">${locus.name}</th><td>${allele}</td><td>${
      locus.pieces[0]?.reference
    }</td>${evidenceCells(locus, thresholds)}</tr>`;
  });
  return markup`<h3>Alleles</h3><table><thead><tr><th>Locus</th><th>Allele</th><th>Nearest</th>${
    evidenceHeader(thresholds)
  }</tr></thead><tbody>${rows}</tbody></table>`;
}

/** The reasons for a targets, regions or alleles verdict, for the report page. */
export function explainBlast(verdict: BlastVerdict): Markup {
  return verdict.mode === "alleles" ? explainAlleles(verdict) : explainTypes(verdict);
}
