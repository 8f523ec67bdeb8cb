/**
 * Files as people really have them: compressed or not, in any common encoding, and written whole
 * or not at all. Tables are in `@camlhmp/io/read-table` and `@camlhmp/io/format-table`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { gzipSync } from "node:zlib";
 * import { decodeText, decompress } from "@camlhmp/io";
 *
 * const saved = gzipSync("\ufeffmecA\r\n");
 * assert.equal(decodeText(decompress(saved, "genes.txt")), "mecA\n");
 * ```
 *
 * @module
 */
export { cachedFolder } from "./cached_folder.ts";
export { concatBytes } from "./concat_bytes.ts";
export { decodeLine, decodeText, toAsciiCompatible } from "./decode_text.ts";
export { decompress, gzipError, isGzip, peekDecompressed } from "./decompress.ts";
export { fileError, InputError } from "./input_error.ts";
export { readChunks } from "./read_chunks.ts";
export { pathKind, readBytes, readHead, readText } from "./read_file.ts";
export { safeFileName } from "./safe_file_name.ts";
export { sha256, sha256OfFile } from "./sha256.ts";
export { type OutputFile, refuseOverwrite, writeFiles } from "./write_files.ts";
