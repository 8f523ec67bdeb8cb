/**
 * GenBank flat files. A record runs from `LOCUS` to `//`. Keywords start in column 1. Under
 * `FEATURES`, a key starts in column 6, and its location and `/name="value"` qualifiers follow in
 * column 22, wrapped over lines. The numbered sequence follows `ORIGIN`.
 *
 * @module
 */
import { decodeLine } from "@camlhmp/io";
import type { LineCursor } from "./line_cursor.ts";
import type { ParsedRecords } from "./parse_fasta.ts";
import type { Feature, SequenceRecord } from "./record.ts";
import { ResidueReader, residueTable } from "./residue_reader.ts";

const RESIDUES = residueTable(" \t\r\n0123456789-");
const SPACE = 32;

function toFeature([first = "", ...rest]: readonly string[]): Feature {
  const [key = "", ...firstLocation] = first.split(/\s+/);
  let location = firstLocation.join("");
  const qualifiers: [string, string][] = [];
  let inQuotes = false;
  for (const line of rest) {
    const last = qualifiers.at(-1);
    if (!inQuotes && line.startsWith("/")) {
      const [name = ""] = line.slice(1).split("=", 1);
      qualifiers.push([name, line.slice(name.length + 2)]);
    } else if (last) last[1] += last[0] === "translation" ? line : ` ${line}`;
    else location += line;
    if (line.split('"').length % 2 === 0) inQuotes = !inQuotes;
  }
  const unquote = (value: string): string => value.replace(/^"|"$/g, "").replaceAll('""', '"');
  return { key, location, qualifiers: qualifiers.map(([name, value]) => [name, unquote(value)]) };
}

function toFeatures(lines: readonly Uint8Array[]): Feature[] {
  const groups: string[][] = [];
  for (const line of lines.map(decodeLine)) {
    if (/^ {1,10}\S/.test(line)) groups.push([]);
    if (line.trim()) groups.at(-1)?.push(line.trim());
  }
  return groups.map(toFeature);
}

/** Reads the keywords before `ORIGIN`. Each has its first line's text, and the lines under it. */
function readKeywords(cursor: LineCursor): Map<string, { text: string; under: Uint8Array[] }> {
  const keywords: ReturnType<typeof readKeywords> = new Map();
  let under: Uint8Array[] = [];
  while (!cursor.atEnd) {
    const start = cursor.offset;
    const line = cursor.skipLine();
    if (line.length === 0 || line[0] === SPACE) {
      under.push(line);
      continue;
    }
    const text = decodeLine(line);
    const [keyword = ""] = text.split(/\s/, 1);
    if (keyword === "ORIGIN") return keywords;
    if (keyword === "//" || keyword === "LOCUS") {
      throw cursor.error("the GenBank record has no sequence (no ORIGIN section)", start);
    }
    keywords.set(keyword, { text: text.slice(keyword.length).trim(), under: under = [] });
  }
  throw cursor.error("the GenBank record is cut off before its sequence");
}

function readRecord(locus: string, reader: ResidueReader, withFeatures: boolean): SequenceRecord {
  const { cursor } = reader;
  const keywords = readKeywords(cursor);
  const residues = reader.read("/");
  if (cursor.atEnd) throw cursor.error('the GenBank record is cut off: it does not end in "//"');

  // Annotators run a long name into the length, as in `NODE_1_cov_9.5241000 bp`.
  const [, beforeUnit] = /^(.*?) +(?:bp|aa)\b/.exec(locus) ?? [];
  const [fused = "", declared] = (beforeUnit ?? locus.split(" ", 1)[0]!).split(/ +(?=\d+$)/);
  if (declared !== undefined && Number(declared) !== residues.length) {
    throw cursor.error(`${fused} has ${residues.length} residues, but LOCUS says ${declared}`);
  }
  const isFused = beforeUnit !== undefined && declared === undefined;
  const name = isFused ? fused.replace(new RegExp(`${residues.length}$`), "") : fused;
  cursor.skipLine();

  const names = ["VERSION", "ACCESSION"]
    .map((keyword) => keywords.get(keyword)?.text.split(/\s/, 1)[0] ?? "")
    .filter((id) => !/^(|\.|unknown(\.\d+)?)$/i.test(id));
  const [id = "unnamed", ...otherIds] = new Set([...names, name].filter(Boolean));
  const { text = "", under = [] } = keywords.get("DEFINITION") ?? {};
  const description = [text, ...under.map((line) => decodeLine(line).trim())].join(" ").trim();
  const record = { id, otherIds, description: description.replace(/\.$/, ""), residues };
  if (!withFeatures) return record;
  return { ...record, features: toFeatures(keywords.get("FEATURES")?.under ?? []) };
}

/** Parses every record of a GenBank file. */
export function parseGenbank(cursor: LineCursor, withFeatures: boolean): ParsedRecords {
  const reader = new ResidueReader(cursor, RESIDUES);
  const records: SequenceRecord[] = [];
  while (!cursor.atEnd) {
    const start = cursor.offset;
    const line = cursor.readLine().trim();
    if (/^LOCUS\s/.test(line)) records.push(readRecord(line.slice(5).trim(), reader, withFeatures));
    else if (line && records.length > 0) {
      throw cursor.error("cannot read GenBank: expected the next record's LOCUS line", start);
    }
  }
  return { records, letters: reader.seen };
}
