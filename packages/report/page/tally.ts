import type { Status } from "@camlhmp/classifier";
import type { MethodRecord, ResultRecord } from "../result_record.ts";

/** Counts of one schema's results. */
export interface SchemaTally {
  readonly method: MethodRecord;
  readonly byType: Map<string, Map<Status, number>>;
}

/** Counts of a collection's results. */
export interface Tally {
  readonly rows: number;
  readonly samples: number;
  readonly schemas: readonly SchemaTally[];
}

/** Counts results by schema, type and status. A sample's results follow one another. */
export async function tally(records: AsyncIterable<ResultRecord>): Promise<Tally> {
  const schemas = new Map<string, SchemaTally>();
  let [rows, samples] = [0, 0];
  let lastSample: string | undefined;
  for await (const { sample, type, status, schema, mode, engine, thresholds, tools } of records) {
    rows++;
    if (sample !== lastSample) samples++;
    lastSample = sample;
    const method = { schema, mode, engine, thresholds, tools };
    const key = JSON.stringify(method);
    if (!schemas.has(key)) schemas.set(key, { method, byType: new Map() });
    const { byType } = schemas.get(key)!;
    const counts = byType.get(type) ?? new Map<Status, number>();
    byType.set(type, counts.set(status, (counts.get(status) ?? 0) + 1));
  }
  return { rows, samples, schemas: [...schemas.values()] };
}
