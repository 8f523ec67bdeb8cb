import { STATUSES, type Verdict } from "@camlhmp/classifier";
import { InputError } from "@camlhmp/io";

/** The version of {@link ResultRecord}. It rises only when a reader of the last one would break. */
export const RESULT_FORMAT_VERSION = 1;

/** How a schema was run. With the input, it decides the verdict. */
export interface MethodRecord {
  readonly schema: {
    readonly id: string;
    readonly name: string;
    readonly version: string;
    /** Of the YAML file. */
    readonly sha256: string;
    /** Of the references; for several files, of their checksums in order, a line each. */
    readonly referencesSha256: string;
  };
  readonly mode: string;
  readonly engine: string;
  readonly thresholds: Readonly<Record<string, number>>;
  /** The version of camlhmp and of each tool that ran. */
  readonly tools: Readonly<Record<string, string>>;
}

/** A line of `results.jsonl`. Unless it failed, it also has every field of its mode's verdict. */
export interface ResultRecord extends MethodRecord, Verdict {
  readonly formatVersion: number;
  readonly sample: string;
  /** The files as they were named. One that could not be read has no checksum. */
  readonly inputs: readonly { readonly path: string; readonly sha256?: string }[];
  readonly warnings: readonly string[];
  /** The size in bytes of each file that this result wrote in the sample's folder. */
  readonly files: Readonly<Record<string, number>>;
}

const TEXT_FIELDS = ["sample", "mode", "engine", "type", "status", "closest"] as const;
const LIST_FIELDS = ["problems", "inputs", "warnings"] as const;
const MAP_FIELDS = ["schema", "thresholds", "tools", "files"] as const;

/** Parses a line of `results.jsonl`. Damage, or a newer format, is an `InputError`. */
export function parseResultRecord(json: string, source: string, line?: number): ResultRecord {
  let record: ResultRecord | null;
  try {
    record = JSON.parse(json);
  } catch {
    throw new InputError(source, "not a camlhmp result: the JSON is damaged or cut off", line);
  }
  if (record && record.formatVersion > RESULT_FORMAT_VERSION) {
    const reason = `the result has format ${record.formatVersion}; a newer camlhmp reads it`;
    throw new InputError(source, reason, line);
  }
  const missing = record?.formatVersion === RESULT_FORMAT_VERSION
    ? TEXT_FIELDS.find((key) => typeof record[key] !== "string") ??
      LIST_FIELDS.find((key) => !Array.isArray(record[key])) ??
      MAP_FIELDS.find((key) => typeof record[key] !== "object" || record[key] === null)
    : "formatVersion";
  if (!missing && !STATUSES.includes(record!.status)) {
    throw new InputError(source, `not a camlhmp result: its status is "${record!.status}"`, line);
  }
  if (missing) throw new InputError(source, `not a camlhmp result: it has no "${missing}"`, line);
  return record!;
}
