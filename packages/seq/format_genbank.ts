/**
 * Writes GenBank flat files.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatLocation, formatGenbank } from "@camlhmp/seq/format-genbank";
 * import { textToResidues } from "@camlhmp/seq";
 *
 * const location = formatLocation({ start: 1, end: 9, strand: "-" });
 * const features = [{ key: "CDS", location, qualifiers: [["gene", "abcA"] as const] }];
 * const text = formatGenbank([{ id: "contig_1", residues: textToResidues("TTATTTCAT"), features }]);
 * assert.match(text, /CDS +complement\(1\.\.9\)\n +\/gene="abcA"/);
 * ```
 *
 * @module
 */
import { type Feature, residuesToText, type SequenceRecord, type Span } from "./record.ts";

const LINE_WIDTH = 79;
const KEYWORD_WIDTH = 12;
const FEATURE_WIDTH = 21;
const NAME_AND_LENGTH_WIDTH = 28;
/** The format demands a date. A fixed one keeps the output the same from run to run. */
const DATE = "01-JAN-1980";
const UNQUOTED = new Set(["codon_start", "transl_table", "number", "estimated_length"]);

/** Readers rejoin lines with one space, and take a line that ends in a quote for the last. */
const BETWEEN_WORDS = /(?<=[^\s"] )(?=\S)/;
const AFTER_COMMAS = /(?<=,)/;
const ANYWHERE = /(?=[^"])/;

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

/** Puts text beside a heading, broken only at `breaks`, so that a long word stays whole. */
function wrap(heading: string, indent: number, text: string, breaks: RegExp): string {
  const lines = [""];
  for (const part of oneLine(text).split(breaks)) {
    const line = lines.at(-1)!;
    if (line && indent + line.length + part.trimEnd().length > LINE_WIDTH) lines.push(part);
    else lines[lines.length - 1] += part;
  }
  return lines.map((line, at) => `${(at ? "" : heading).padEnd(indent)}${line.trimEnd()}\n`)
    .join("");
}

function formatQualifier([name, value]: Feature["qualifiers"][number]): string {
  const isBare = UNQUOTED.has(name) && /^\w+$/.test(value);
  const quoted = isBare ? value : `"${value.replaceAll('"', '""')}"`;
  const text = value === "" ? `/${name}` : `/${name}=${quoted}`;
  return wrap("", FEATURE_WIDTH, text, name === "translation" ? ANYWHERE : BETWEEN_WORDS);
}

function formatFeature({ key, location, qualifiers }: Feature): string {
  return wrap(`     ${key} `, FEATURE_WIDTH, location, AFTER_COMMAS) +
    qualifiers.map(formatQualifier).join("");
}

function formatOrigin(residues: Uint8Array): string {
  const bases = residuesToText(residues).toLowerCase();
  let text = "ORIGIN\n";
  for (let start = 0; start < bases.length; start += 60) {
    text += String(start + 1).padStart(9);
    const end = Math.min(start + 60, bases.length);
    for (let at = start; at < end; at += 10) text += ` ${bases.slice(at, at + 10)}`;
    text += "\n";
  }
  return text;
}

function formatRecord({ id, description, residues, features = [] }: SequenceRecord): string {
  const word = oneLine(id).replace(/\s/g, "_") || "unnamed";
  // LOCUS is read by column, so it must be ASCII. VERSION holds the id as it is.
  const name = word.replace(/[^!-~]/g, "_");
  const length = ` ${residues.length}`.padStart(NAME_AND_LENGTH_WIDTH - name.length);
  const keyword = (heading: string, text: string): string =>
    wrap(heading, KEYWORD_WIDTH, text, BETWEEN_WORDS);
  return [
    `LOCUS       ${name}${length} bp    DNA     linear   UNK ${DATE}\n`,
    keyword("DEFINITION", `${description ?? ""}.`),
    keyword("ACCESSION", name.replace(/\.\d+$/, "") || name),
    keyword("VERSION", word),
    keyword("KEYWORDS", "."),
    keyword("SOURCE", "."),
    keyword("  ORGANISM", "."),
    "FEATURES             Location/Qualifiers\n",
    ...features.map(formatFeature),
    formatOrigin(residues),
    "//\n",
  ].join("");
}

/** A span as a GenBank location. An open end lies beyond what was sequenced. */
export function formatLocation(
  span: Span & { readonly openStart?: boolean; readonly openEnd?: boolean },
): string {
  const range = `${span.openStart ? "<" : ""}${span.start}..${span.openEnd ? ">" : ""}${span.end}`;
  return span.strand === "+" ? range : `complement(${range})`;
}

/** Writes DNA records and their features. The same records always give the same text. */
export function formatGenbank(records: readonly SequenceRecord[]): string {
  return records.map(formatRecord).join("");
}
