import { InputError } from "@camlhmp/io";
import { BLAST_MODES, type Schema } from "@camlhmp/schema";
import type { LoadedSchema } from "./load_schema.ts";
import type { Method, MethodOptions, Mode, RunContext } from "./mode.ts";

/** Each mode is loaded only when a schema needs it, which keeps start-up short. */
const MODES: { [Kind in Schema["kind"]]: () => Promise<Mode<Extract<Schema, { kind: Kind }>>> } = {
  blast: async () => (await import("./blast/blast_mode.ts")).blastMode,
  locus: async () => (await import("./locus/locus_mode.ts")).locusMode,
  profile: async () => (await import("./profile/profile_mode.ts")).profileMode,
  reads: async () => (await import("./reads/reads_mode.ts")).readsMode,
};

/** The mode that runs a schema. */
export function modeOf({ kind }: Schema): Promise<Mode> {
  return MODES[kind]();
}

/** Makes a schema of any kind ready to type samples. */
export async function prepareMethod(
  loaded: LoadedSchema,
  options: MethodOptions,
  run: RunContext,
): Promise<Method> {
  const { kind } = loaded.schema;
  const possible: readonly string[] = kind === "blast" ? BLAST_MODES : [kind];
  if (options.mode !== undefined && !possible.includes(options.mode)) {
    const reason = `cannot run in ${options.mode} mode: this schema is for ${possible.join(", ")}`;
    throw new InputError(loaded.path, reason);
  }
  return (await modeOf(loaded.schema)).prepare(loaded, options, run);
}
