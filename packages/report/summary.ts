import type { ResultRecord } from "./result_record.ts";

/** The header of `summary.tsv`. Later releases may add columns at the end. */
export const SUMMARY_COLUMNS: readonly string[] = [
  ...["sample", "schema", "schema_version", "type", "status", "closest", "problems", "engine"],
  "mode",
];

/** A result's row of `summary.tsv`. */
export function summaryRow(record: ResultRecord): string[] {
  const { sample, schema, type, status, closest, problems, engine, mode } = record;
  const joined = problems.join("; ");
  return [sample, schema.id, schema.version, type, status, closest, joined, engine, mode];
}
