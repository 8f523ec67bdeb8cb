import type { EngineChoice, MethodOptions } from "@camlhmp/pipeline";
import { BLAST_MODES } from "@camlhmp/schema/names";
import { type Command, Option } from "commander";
import { engineFlag, type ThresholdFlags, thresholdFlags } from "./flags.ts";

/** The values of {@link methodFlags}. */
export interface MethodFlags extends ThresholdFlags {
  readonly targets?: string;
  readonly mode?: string;
  readonly engine: EngineChoice;
}

export const SCHEMA_HELP = "a YAML file, or a folder with schema.yaml";

/** The flags that say how a schema is run. A built tool has its references and mode inside. */
export function methodFlags(command: Command, { isBuiltIn = false } = {}): void {
  if (!isBuiltIn) {
    const modes = [...BLAST_MODES, "locus", "profile", "reads"];
    command
      .option("-t, --targets <file>", "the references, for a schema that does not name them")
      .addOption(new Option("--mode <name>", "overrides the schema's mode").choices(modes));
  }
  command.addOption(
    engineFlag("the embedded one for targets, regions and alleles by blastn or tblastn"),
  );
  thresholdFlags(command);
}

/** The options that the flags set, over `defaults`. */
export function toMethodOptions(flags: MethodFlags, defaults: MethodOptions = {}): MethodOptions {
  return {
    targets: flags.targets ?? defaults.targets,
    mode: flags.mode ?? defaults.mode,
    engine: flags.engine === "auto" ? defaults.engine : flags.engine,
    minIdentity: flags.minPident ?? defaults.minIdentity,
    minCoverage: flags.minCoverage ?? defaults.minCoverage,
  };
}
