import { fileError } from "./input_error.ts";

/** Reads a regular file of any size, piece by piece. Each piece is valid until the next is read. */
export function* readChunks(path: string): Generator<Uint8Array> {
  try {
    using file = Deno.openSync(path);
    const buffer = new Uint8Array(1 << 16);
    for (let size; (size = file.readSync(buffer)) !== null;) yield buffer.subarray(0, size);
  } catch (error) {
    throw fileError("read", path, error);
  }
}
