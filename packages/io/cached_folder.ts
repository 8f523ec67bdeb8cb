import { join } from "node:path";
import { fileError } from "./input_error.ts";
import { pathKind } from "./read_file.ts";

/** Where caches may go, best first. Containers and cluster nodes often have no home to write to. */
function cacheRoots(): string[] {
  const env = (name: string): string | undefined => Deno.env.get(name) || undefined;
  const chosen = env("CAML_CACHE");
  if (chosen) return [chosen];
  const home = env("HOME");
  const usual = env("XDG_CACHE_HOME") ?? env("LOCALAPPDATA") ?? (home && join(home, ".cache"));
  const temporary = join(
    env("TMPDIR") ?? env("TEMP") ?? "/tmp",
    `camlhmp-cache-${env("USER") ?? ""}`,
  );
  return usual ? [join(usual, "camlhmp"), temporary] : [temporary];
}

function makeStaging(roots: readonly string[]): { root: string; staging: string } {
  let failure: unknown;
  for (const root of roots) {
    try {
      Deno.mkdirSync(root, { recursive: true, mode: 0o700 });
      return { root, staging: Deno.makeTempDirSync({ dir: root, prefix: ".partial-" }) };
    } catch (error) {
      failure ??= fileError("write", root, error);
    }
  }
  throw failure;
}

/**
 * The cache folder called `key`, which `fill` fills the first time. The key should hold a checksum
 * of all that the contents depend on. The folder appears whole or not at all, and many processes
 * may ask for it at once. It is under `$CAML_CACHE`, else the user's cache folder.
 */
export async function cachedFolder(
  key: string,
  fill: (folder: string) => void | Promise<void>,
): Promise<string> {
  const roots = cacheRoots();
  const ready = roots.map((root) => join(root, key)).find((path) => pathKind(path) === "folder");
  if (ready) return ready;
  const { root, staging } = makeStaging(roots);
  const folder = join(root, key);
  try {
    await fill(staging);
    await Deno.rename(staging, folder).catch((error) => {
      if (pathKind(folder) !== "folder") throw fileError("write", folder, error);
    });
    return folder;
  } finally {
    if (pathKind(staging) !== "missing") Deno.removeSync(staging, { recursive: true });
  }
}
