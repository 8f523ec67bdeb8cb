import { createHash } from "node:crypto";
import { fileError } from "./input_error.ts";

/** The SHA-256 of bytes or text, in hexadecimal. */
export function sha256(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex");
}

/** The SHA-256 of a file of any size, as `sha256sum` prints it. */
export async function sha256OfFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    using file = await Deno.open(path);
    const buffer = new Uint8Array(1 << 20);
    for (let size; (size = await file.read(buffer)) !== null;) {
      hash.update(buffer.subarray(0, size));
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
  return hash.digest("hex");
}
