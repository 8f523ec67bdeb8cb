/**
 * Writes GFF3, with users' text escaped as the format asks.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatGff } from "@camlhmp/seq/format-gff";
 *
 * const gff = formatGff([
 *   { seqid: "#1", type: "CDS", start: 4, end: 93, strand: "-", attributes: [["ID", "a;b"]] },
 * ]);
 * assert.equal(gff, "##gff-version 3\n%231\t.\tCDS\t4\t93\t.\t-\t0\tID=a%3Bb\n");
 * ```
 *
 * @module
 */
import type { Span } from "./record.ts";

/** A line of GFF3. A CDS must start with a whole codon. */
export interface GffFeature extends Span {
  readonly seqid: string;
  /** The program that made it. */
  readonly source?: string;
  readonly type: string;
  readonly score?: number;
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

const RESERVED_IN_SEQID = /[^\w.:^*$@!+?|-]/gu;
const RESERVED_IN_TEXT = /[\p{Cc}%;=&,]/gu;

function escape(text: string, reserved: RegExp): string {
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return text.replace(
    reserved,
    (found) => Array.from(new TextEncoder().encode(found), hex).join(""),
  );
}

function formatLine(feature: GffFeature): string {
  const { seqid, source = ".", type, start, end, score = ".", strand, attributes } = feature;
  const text = (value: string): string => escape(value, RESERVED_IN_TEXT);
  const phase = type === "CDS" ? 0 : ".";
  const pairs = attributes.map((pair) => pair.map(text).join("=")).join(";") || ".";
  const id = escape(seqid, RESERVED_IN_SEQID) || ".";
  return `${[id, text(source), text(type), start, end, score, strand, phase, pairs].join("\t")}\n`;
}

/** Writes features as GFF3, without their sequences. */
export function formatGff(features: readonly GffFeature[]): string {
  return `##gff-version 3\n${features.map(formatLine).join("")}`;
}
