import { join } from "node:path";
import { type CompiledProfile, compileProfile } from "@camlhmp/engine-hmmer";
import {
  cachedFolder,
  decodeText,
  decompress,
  InputError,
  pathKind,
  readBytes,
  sha256,
  writeFiles,
} from "@camlhmp/io";
import type { ProfileSchema, ProfileTarget } from "@camlhmp/schema";
import { forEachInLanes } from "../for_each_in_lanes.ts";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";
import { fileChecksums } from "./file_checksums.ts";

/** A target whose profile is compiled, and waits in the cache. */
export interface LibraryEntry extends ProfileTarget {
  readonly path: string;
  /** Of the profile's file. */
  readonly sha256: string;
  readonly consensus: Uint8Array;
  load(): Promise<CompiledProfile>;
}

const MAX_PROFILE_BYTES = 100e6;
const COMPILING_LANES = 4;

async function compileInto(
  folder: string,
  { path, sha256: checksum }: Pick<LibraryEntry, "path" | "sha256">,
  signal: AbortSignal,
): Promise<void> {
  const bytes = await readBytes(path, MAX_PROFILE_BYTES);
  if (sha256(bytes) !== checksum) throw new InputError(path, "the file changed while it was read");
  const text = decodeText(decompress(bytes, path, MAX_PROFILE_BYTES));
  const { id, consensus, binary } = await compileProfile(text, path, { signal });
  writeFiles(folder, [
    { name: "id", content: id },
    { name: "consensus", content: consensus },
    { name: "binary", content: binary },
  ]);
}

async function prepareEntry(
  target: Omit<LibraryEntry, "consensus" | "load">,
  signal: AbortSignal,
): Promise<LibraryEntry> {
  const key = `profile-${target.sha256}`;
  const folder = await cachedFolder(key, (empty) => compileInto(empty, target, signal));
  const read = (name: string): Promise<Uint8Array> => readBytes(join(folder, name));
  const consensus = await read("consensus");
  const load = async (): Promise<CompiledProfile> => (
    { id: decodeText(await read("id")), consensus, binary: await read("binary") }
  );
  return { ...target, consensus, load };
}

/** Checks and compiles the targets' profiles. A file with the same contents is done only once. */
export async function prepareLibrary(
  loaded: LoadedSchema<ProfileSchema>,
  signal?: AbortSignal,
  targets: readonly ProfileTarget[] = loaded.schema.targets,
): Promise<LibraryEntry[]> {
  const paths = targets.map(({ name, profile }) => {
    const path = besideSchema(loaded, profile);
    if (pathKind(path) !== "missing") return path;
    throw new InputError(path, `the profile of the target "${name}" is missing`);
  });
  const checksums = await fileChecksums(paths);
  const library: LibraryEntry[] = [];
  await forEachInLanes(
    targets,
    { lanes: COMPILING_LANES, signal },
    (stop) => async (target, at) => {
      library[at] = await prepareEntry(
        { ...target, path: paths[at]!, sha256: checksums[at]! },
        stop,
      );
    },
  );
  return library;
}
