import {
  type BlastVerdict,
  classifyAlleles,
  classifyRegions,
  classifyTargets,
  type Thresholds,
} from "@camlhmp/classifier";
import type { Hit } from "@camlhmp/engine";
import type { OutputFile } from "@camlhmp/io";
import { formatTable } from "@camlhmp/io/format-table";
import { type CallTables, callTables, hitTable } from "@camlhmp/report";
import type { BlastMode, BlastSchema } from "@camlhmp/schema";
import { VERSION } from "../version.ts";

const CLASSIFIERS = {
  targets: classifyTargets,
  regions: classifyRegions,
  alleles: classifyAlleles,
};

/** The endings of a mode's files, in the order result, hits, details. */
export function fileEndings(mode: BlastMode, hitTableName: string): string[] {
  return [".tsv", `.${hitTableName}.tsv`, ...mode === "alleles" ? [] : [".details.tsv"]];
}

/** Classifies a sample's hits, and formats Python camlhmp's files, named by their endings. */
export function classifyToFiles(
  sample: string,
  hits: readonly Hit[],
  method: { schema: BlastSchema; mode: BlastMode; thresholds: Thresholds; hitTableName: string },
): { verdict: BlastVerdict; tables: CallTables; files: OutputFile[] } {
  const { schema, mode, thresholds, hitTableName } = method;
  const verdict = CLASSIFIERS[mode](schema, hits, thresholds);
  const tables = callTables(verdict, { sample, schema: schema.metadata, camlhmpVersion: VERSION });
  const contents = [tables.result, hitTable(hits), tables.details ?? []];
  const files = fileEndings(mode, hitTableName)
    .map((name, index) => ({ name, content: formatTable(contents[index]!) }));
  return { verdict, tables, files };
}
