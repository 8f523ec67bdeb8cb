import { examples, verbosityFlags } from "../flags.ts";
import { type MethodFlags, methodFlags, SCHEMA_HELP, toMethodOptions } from "../method_flags.ts";
import type { DefineCommand } from "../session.ts";

interface Flags extends MethodFlags {
  readonly name: string;
  readonly outdir: string;
  readonly compile?: boolean;
  readonly force?: boolean;
}

export const defineBuild: DefineCommand = (parent, { log, signal, bundle }) => {
  const command = parent.command("build")
    .description("Turn a schema into a typing tool of its own")
    .argument("<schema>", SCHEMA_HELP)
    .requiredOption("--name <tool>", "the tool's name")
    .option("-o, --outdir <folder>", "where to write TOOL.js", ".")
    .option("--compile", "also make a native executable; Deno downloads its runtime for this")
    .option("--force", "overwrite an existing tool")
    .action(async (schema: string, { name, outdir, compile, force, ...flags }: Flags) => {
      const { buildTool } = await import("../tool/build_tool.ts");
      const options = { schema, name, outdir, compile, force, log, signal, bundle };
      for (const path of await buildTool({ ...toMethodOptions(flags), ...options })) {
        log.info(`Wrote ${path}`);
      }
    });
  methodFlags(command);
  verbosityFlags(command);
  examples(
    command,
    "camlhmp build examples/sccmec --name mec-typer -o tools",
    "deno run -A tools/mec-typer.js assemblies",
  );
};
