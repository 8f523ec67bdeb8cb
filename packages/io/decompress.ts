import { constants, gunzipSync } from "node:zlib";
import { InputError } from "./input_error.ts";

const UNREAD_FORMATS: readonly (readonly [magic: RegExp, name: string])[] = [
  [/^425a683[1-9]/, "bzip2"],
  [/^fd377a585a00/, "xz"],
  [/^28b52ffd/, "zstd"],
  [/^504b0304/, "zip (or an Excel workbook)"],
];
const DEFAULT_MAX_BYTES = 2 ** 31 - 1;
const USUAL_MAX_RATIO = 8;

/** Whether the bytes start as gzip and bgzip do. */
export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Restates an error of zlib's as one line that names the file. */
export function gzipError(source: string, error: unknown): InputError {
  const { code, message } = error as { code?: string; message: string };
  return new InputError(
    source,
    code === "Z_BUF_ERROR"
      ? "the gzip data is cut off; copy or download the file again"
      : `the gzip data is corrupt (${message})`,
  );
}

/** The error for a file that holds more than `maxBytes`. */
export function tooLarge(source: string, maxBytes: number): InputError {
  const limit = maxBytes >= 1e9
    ? `${Math.floor(maxBytes / 1e9)} GB`
    : `${Math.floor(maxBytes / 1e6)} MB`;
  return new InputError(source, `the contents are larger than the limit of ${limit}`);
}

function refuseUnreadFormat(bytes: Uint8Array, source: string): void {
  const hex = Array.from(bytes.subarray(0, 6), (byte) => byte.toString(16).padStart(2, "0"));
  const name = UNREAD_FORMATS.find(([magic]) => magic.test(hex.join("")))?.[1];
  if (name) {
    throw new InputError(source, `cannot read ${name} files; give it as plain text or gzip`);
  }
}

/**
 * Unpacks gzip (one member, several, or bgzip), and passes plain data through. The format is told
 * by content. Other compression, damage, and more than `maxBytes` are an {@link InputError}.
 */
export function decompress(
  bytes: Uint8Array,
  source: string,
  maxBytes: number = DEFAULT_MAX_BYTES,
): Uint8Array {
  refuseUnreadFormat(bytes, source);
  if (!isGzip(bytes)) return bytes;
  // The trailer holds the size: one chunk of that size saves joining hundreds of small ones.
  const declared = bytes.length < 4
    ? 0
    : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  const expected = Math.max(declared + 1, bytes.length, 1024);
  const chunkSize = Math.min(expected, bytes.length * USUAL_MAX_RATIO + 1024, maxBytes);
  let result: { buffer: Uint8Array; engine: { bytesWritten: number } };
  try {
    const options = { chunkSize, maxOutputLength: maxBytes, info: true };
    result = gunzipSync(bytes, options) as unknown as typeof result;
  } catch (error) {
    const { code } = error as { code?: string };
    throw code === "ERR_BUFFER_TOO_LARGE" ? tooLarge(source, maxBytes) : gzipError(source, error);
  }
  // zlib takes a zero after a member for padding and stops, whatever follows it.
  if (bytes.subarray(result.engine.bytesWritten).some((byte) => byte !== 0)) {
    throw new InputError(source, "the gzip data is corrupt (data follows a gap of zeros)");
  }
  const { buffer, byteOffset, length } = result.buffer;
  return new Uint8Array(buffer, byteOffset, length);
}

/** Unpacks as much as can be had from the first bytes of a file, to tell its format. */
export function peekDecompressed(head: Uint8Array, source: string): Uint8Array {
  refuseUnreadFormat(head, source);
  if (!isGzip(head)) return head;
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    throw gzipError(source, error);
  }
}
