import { concatBytes } from "./concat_bytes.ts";
import { decodeText } from "./decode_text.ts";
import { decompress, tooLarge } from "./decompress.ts";
import { fileError } from "./input_error.ts";

/** What is at a path, following links. `-`, pipes and devices are a `stream`. */
export function pathKind(path: string): "file" | "folder" | "stream" | "missing" {
  if (path === "-") return "stream";
  try {
    const { isFile, isDirectory } = Deno.statSync(path);
    return isFile ? "file" : isDirectory ? "folder" : "stream";
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "missing";
    if (error instanceof Deno.errors.NotADirectory) return "missing";
    throw fileError("read", path, error);
  }
}

/** Reads a file, a pipe or `-` (standard input) whole and as it is, up to `maxBytes`. */
export async function readBytes(path: string, maxBytes: number = Infinity): Promise<Uint8Array> {
  try {
    if (pathKind(path) !== "stream") {
      if (Deno.statSync(path).size > maxBytes) throw tooLarge(path, maxBytes);
      return Deno.readFileSync(path);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (path === "-" ? Deno.stdin : await Deno.open(path)).readable) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(path, maxBytes);
      chunks.push(chunk);
    }
    return concatBytes(chunks);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Reads the first bytes of a regular file. */
export function readHead(path: string, size: number): Uint8Array {
  try {
    using file = Deno.openSync(path);
    const head = new Uint8Array(size);
    return head.subarray(0, file.readSync(head) ?? 0);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Reads a text file, gzipped or not, in any encoding that {@link decodeText} knows. */
export async function readText(path: string, maxBytes: number = 500e6): Promise<string> {
  return decodeText(decompress(await readBytes(path, maxBytes), path, maxBytes), path);
}
