import type { PackedSchema } from "@camlhmp/pipeline/workbench";
import { runType, type TypeFlags, typeFlags } from "../commands/type.ts";
import { examples, versionFlag } from "../flags.ts";
import { type RunOptions, runProgram } from "../run_program.ts";

/** What `camlhmp build` puts at the top of a bundle, as `globalThis.camlhmpTool`. */
export interface BuiltTool {
  readonly name: string;
  readonly packed: PackedSchema;
}

/** The command line of a built tool, which is `camlhmp type` with its schema already given. */
export function runBuiltTool(
  { name, packed }: BuiltTool,
  args: readonly string[],
  options: RunOptions,
): Promise<number> {
  const { id, version, name: title, description } = packed.metadata;
  return runProgram(name, args, options, (program, session) => {
    program.description([title || id, description].filter(Boolean).join("\n"));
    typeFlags(program, { isBuiltIn: true });
    versionFlag(program, `schema ${id}, version ${version}\n`);
    examples(program, `${name} -o results assemblies`);
    program.action(async (inputs: string[], flags: TypeFlags) => {
      const { withUnpackedSchema } = await import("@camlhmp/pipeline/workbench");
      await withUnpackedSchema(
        packed,
        (schema, defaults) => runType({ schemas: [schema], inputs, flags, defaults }, session),
      );
    });
  });
}
