import { InputError } from "@camlhmp/io";
import type { Schema } from "@camlhmp/schema";
import { BLAST_MODES } from "@camlhmp/schema/names";
import type { LoadedSchema } from "./load_schema.ts";
import type { Method, MethodOptions, Mode, RunContext } from "./mode.ts";

/** Each mode is loaded only when a schema needs it, which keeps start-up short. */
const MODES: { [Kind in Schema["kind"]]: () => Promise<Mode<Extract<Schema, { kind: Kind }>>> } = {
  blast: async () => (await import("./blast/blast_mode.ts")).blastMode,
  locus: async () => (await import("./locus/locus_mode.ts")).locusMode,
  profile: async () => (await import("./profile/profile_mode.ts")).profileMode,
  reads: async () => (await import("./reads/reads_mode.ts")).readsMode,
};

/** The mode that runs the schema at `path`. An override that it cannot run in is an error. */
export function modeOf({ kind }: Schema, path: string, override?: string): Promise<Mode> {
  const possible: readonly string[] = kind === "blast" ? BLAST_MODES : [kind];
  if (override === undefined || possible.includes(override)) return MODES[kind]();
  const reason = `cannot run in ${override} mode: this schema is for ${possible.join(", ")}`;
  throw new InputError(path, reason);
}

/** Makes a schema of any kind ready to type samples. */
export async function prepareMethod(
  loaded: LoadedSchema,
  options: MethodOptions,
  run: RunContext,
): Promise<Method> {
  return (await modeOf(loaded.schema, loaded.path, options.mode)).prepare(loaded, options, run);
}
