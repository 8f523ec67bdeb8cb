import type { Verdict } from "@camlhmp/classifier";
import type { OutputFile } from "@camlhmp/io";
import type { Rows } from "@camlhmp/io/format-table";
import type { Finding, Schema } from "@camlhmp/schema";
import type { LoadedSchema } from "./load_schema.ts";
import type { Logger } from "./logger.ts";
import type { Sample } from "./sample.ts";

/** Which aligner to use. */
export type EngineChoice = "auto" | "blast" | "builtin";

/** What a user may set beside the schema. It is plain data. */
export interface MethodOptions {
  /** The references, for a schema that does not name them. */
  readonly targets?: string;
  /** Overrides the schema's `engine.mode`. */
  readonly mode?: string;
  /** For the targets, regions and alleles modes. */
  readonly engine?: EngineChoice;
  /** A percentage that overrides the schema's. */
  readonly minIdentity?: number;
  /** A percentage that overrides the schema's. */
  readonly minCoverage?: number;
}

/** What a long step needs to talk and to be stopped. */
export interface RunContext {
  readonly log: Logger;
  readonly signal?: AbortSignal;
}

/** A verdict, and the mode's own files. */
export interface Typing {
  readonly verdict: Verdict;
  /** Each `name` is an ending such as `.details.tsv`; the schema's id is put before it. */
  readonly files: readonly OutputFile[];
}

/** A schema made ready to type any number of samples. */
export interface Method {
  readonly mode: string;
  /** As the `engine` column shows it. */
  readonly engine: string;
  /** Every setting in force that can change a verdict. */
  readonly thresholds: Readonly<Record<string, number>>;
  /** The checksum of the references. Absent, it is computed from `dataFiles`. */
  readonly referencesSha256?: string;
  /** Every file that the schema draws on, beside its YAML. */
  readonly dataFiles: readonly string[];
  /** The version of each external tool. It rejects when one is missing. */
  toolVersions(): Promise<Record<string, string>>;
  /** Types one sample. The result is the same for any `threads`, and has no times or temporary paths. */
  type(sample: Sample, run: { threads: number; signal?: AbortSignal }): Promise<Typing>;
}

/** One kind of schema, as `type`, `check` and `describe` use it. */
export interface Mode<Kind extends Schema = Schema> {
  /**
   * Reads and validates the references, and builds anything that is cached on disk. It runs once
   * before any sample, and then again in each worker thread, so costly work in memory should wait
   * for the first sample.
   */
  prepare(loaded: LoadedSchema<Kind>, options: MethodOptions, run: RunContext): Promise<Method>;
  /** Faults that validation cannot see: in the references, and in the logic of the types. */
  check(loaded: LoadedSchema<Kind>, options: MethodOptions, run: RunContext): Promise<Finding[]>;
  /** The types against their targets, under a header. */
  describe(schema: Kind): Rows;
}
