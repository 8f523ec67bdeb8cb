import { examples, versionFlag } from "./flags.ts";
import { type RunOptions, runProgram } from "./run_program.ts";
import type { DefineCommand } from "./session.ts";

type Load = () => Promise<DefineCommand>;

const collection = () => import("./commands/collection.ts");
const workbench = () => import("./commands/workbench.ts");

/** The commands under their headings in the help. Only the one that runs is loaded. */
const GROUPS: Readonly<Record<string, Readonly<Record<string, Load>>>> = {
  "Typing:": {
    type: async () => (await import("./commands/type.ts")).defineType,
    report: async () => (await collection()).defineReport,
    split: async () => (await collection()).defineSplit,
    merge: async () => (await collection()).defineMerge,
  },
  "Writing schemas:": {
    extract: async () => (await import("./commands/extract.ts")).defineExtract,
    init: async () => (await workbench()).defineInit,
    import: async () => (await import("./commands/import.ts")).defineImport,
    check: async () => (await workbench()).defineCheck,
    "blast-thresholds": async () =>
      (await import("./commands/blast_thresholds.ts")).defineBlastThresholds,
    describe: async () => (await workbench()).defineDescribe,
    test: async () => (await workbench()).defineTest,
    build: async () => (await import("./commands/build.ts")).defineBuild,
    "json-schema": async () => (await workbench()).defineJsonSchema,
  },
  "With the flags and files of other tools:": {
    "blast-targets blast-regions blast-alleles blast blast-region": async () =>
      (await import("./commands/blast.ts")).defineBlastCommands,
    hicap: async () => (await import("./commands/hicap.ts")).defineHicap,
    ktypr: async () => (await import("./commands/ktypr.ts")).defineKtypr,
    serocall: async () => (await import("./commands/serocall.ts")).defineSerocall,
  },
  "Setting up:": {
    doctor: async () => (await import("./commands/doctor.ts")).defineDoctor,
    completions: async () => (await import("./commands/completions.ts")).defineCompletions,
  },
};

/** The command that is asked for. Help, suggestions and completions need them all. */
function commandsFor(word: string = ""): { heading: string; load: Load }[] {
  const all = Object.entries(GROUPS).flatMap(([heading, commands]) =>
    Object.entries(commands).map(([names, load]) => ({ heading, names: names.split(" "), load }))
  );
  const asked = all.filter(({ names }) => names.includes(word));
  return asked.length === 0 || word === "completions" ? all : asked;
}

/**
 * Runs a `camlhmp` command, and gives its exit code: 0 for success, 1 for a failed sample or an
 * unusable input, 2 for wrong usage. It prints to standard output and error, and never exits.
 */
export function runCli(args: readonly string[], options: RunOptions = {}): Promise<number> {
  return runProgram("camlhmp", args, options, async (program, session) => {
    program.description("Types bacteria by a method that is a YAML file.").helpCommand(false)
      .enablePositionalOptions();
    versionFlag(program);
    for (const { heading, load } of commandsFor(args[0])) {
      (await load())(program.commandsGroup(heading), session);
    }
    examples(program, "camlhmp type --schema examples/sccmec examples/sccmec/assemblies");
  });
}
