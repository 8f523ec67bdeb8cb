import { dirname, join, resolve } from "node:path";
import { fileError, InputError } from "./input_error.ts";
import { pathKind } from "./read_file.ts";

/** A file to write. Users' text in its name has been through `safeFileName`. */
export interface OutputFile {
  /** The path below the output folder. */
  readonly name: string;
  /** Text is written as UTF-8. */
  readonly content: string | Uint8Array;
}

/** Throws if one of the named results is already in the folder. */
export function refuseOverwrite(folder: string, names: readonly string[]): void {
  const existing = names.map((name) => join(folder, name)).find((p) => pathKind(p) !== "missing");
  if (existing) throw new InputError(existing, "results already exist; --force overwrites them");
}

/** Makes a folder, and gives those that had to be made, outermost first. */
function makeFolders(folder: string): string[] {
  const missing: string[] = [];
  for (let path = resolve(folder); pathKind(path) === "missing"; path = dirname(path)) {
    missing.unshift(path);
    if (path === dirname(path)) break;
  }
  Deno.mkdirSync(folder, { recursive: true });
  return missing;
}

/**
 * Writes all the files or none. Each goes to a temporary name, and is renamed once every one is
 * whole. It is synchronous so that no signal handler can run between two renames.
 */
export function writeFiles(folder: string, files: readonly OutputFile[]): void {
  const created: string[] = [];
  const renames: [temporary: string, final: string][] = [];
  let path = folder;
  try {
    for (const { name, content } of files) {
      path = join(folder, name);
      created.push(...makeFolders(dirname(path)));
      if (pathKind(path) === "folder") throw new InputError(path, "cannot write: it is a folder");
      const temporary = join(dirname(path), `.${crypto.randomUUID()}.partial`);
      created.push(temporary);
      renames.push([temporary, path]);
      if (typeof content === "string") Deno.writeTextFileSync(temporary, content);
      else Deno.writeFileSync(temporary, content);
    }
    for (const [temporary, final] of renames) Deno.renameSync(temporary, path = final);
  } catch (error) {
    for (const leftover of created.reverse()) {
      try {
        Deno.removeSync(leftover);
      } catch { /* Never made, or another run now uses the folder. */ }
    }
    throw fileError("write", path, error);
  }
}
