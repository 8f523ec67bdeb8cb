import { join } from "node:path";
import { fileError, pathKind } from "@camlhmp/io";

/** A path that can be read more than once: a file's own, or that of a pipe's copy in `folder`. */
export async function spool(path: string, folder: string, signal?: AbortSignal): Promise<string> {
  if (pathKind(path) !== "stream") return path;
  const copy = join(folder, crypto.randomUUID());
  try {
    const source = path === "-" ? Deno.stdin : await Deno.open(path);
    await source.readable.pipeTo((await Deno.create(copy)).writable, { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw fileError("read", path, error);
  }
  return copy;
}
