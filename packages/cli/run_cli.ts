import { defineBlastCommands } from "./commands/blast.ts";
import { defineBlastThresholds } from "./commands/blast_thresholds.ts";
import { defineBuild } from "./commands/build.ts";
import { defineMerge, defineReport, defineSplit } from "./commands/collection.ts";
import { defineCompletions } from "./commands/completions.ts";
import { defineDoctor } from "./commands/doctor.ts";
import { defineExtract } from "./commands/extract.ts";
import { defineHicap } from "./commands/hicap.ts";
import { defineImport } from "./commands/import.ts";
import { defineKtypr } from "./commands/ktypr.ts";
import { defineSerocall } from "./commands/serocall.ts";
import { defineType } from "./commands/type.ts";
import {
  defineCheck,
  defineDescribe,
  defineInit,
  defineJsonSchema,
  defineTest,
} from "./commands/workbench.ts";
import { examples, versionFlag } from "./flags.ts";
import { type RunOptions, runProgram } from "./run_program.ts";
import type { DefineCommand } from "./session.ts";

const GROUPS: Readonly<Record<string, readonly DefineCommand[]>> = {
  "Typing:": [defineType, defineReport, defineSplit, defineMerge],
  "Writing schemas:": [...[
    defineExtract,
    defineInit,
    defineImport,
    defineCheck,
    defineBlastThresholds,
  ], ...[defineDescribe, defineTest, defineBuild, defineJsonSchema]],
  "With the flags and files of other tools:": [
    defineBlastCommands,
    defineHicap,
    defineKtypr,
    defineSerocall,
  ],
  "Setting up:": [defineDoctor, defineCompletions],
};

/**
 * Runs a `camlhmp` command, and gives its exit code: 0 for success, 1 for a failed sample or an
 * unusable input, 2 for wrong usage. It prints to standard output and error, and never exits.
 */
export function runCli(args: readonly string[], options: RunOptions = {}): Promise<number> {
  return runProgram("camlhmp", args, options, (program, session) => {
    program.description("Types bacteria by a method that is a YAML file.").helpCommand(false)
      .enablePositionalOptions();
    versionFlag(program);
    for (const [heading, commands] of Object.entries(GROUPS)) {
      program.commandsGroup(heading);
      for (const define of commands) define(program, session);
    }
    examples(program, "camlhmp type --schema examples/sccmec examples/sccmec/assemblies");
  });
}
