import { InputError } from "./input_error.ts";

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

/** UTF-16 shows itself by its mark or, without one, by a zero beside each ASCII character. */
function utf16Flavour([a, b, c, d]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

/** Turns UTF-16 into UTF-8 and drops a byte-order mark, so that parsers can work on bytes. */
export function toAsciiCompatible(bytes: Uint8Array): Uint8Array {
  const flavour = utf16Flavour(bytes);
  if (flavour) return new TextEncoder().encode(new TextDecoder(flavour).decode(bytes));
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) {
    start += 3;
  }
  return bytes.subarray(start);
}

/** Decodes bytes as UTF-8, or as Windows-1252 when they are not valid UTF-8. */
export function decodeLine(bytes: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Read as Windows-1252, other code pages give runs of accents, and damaged UTF-8 gives "Ã©". */
const GARBLED = /\P{ASCII}{4}|Ã[\u00a0-\u00bf]/u;

/**
 * Decodes a UTF-8, UTF-16 or Windows-1252 file, and makes every line end a line feed. Given the
 * file's name as `source`, it refuses text that is evidently in some other encoding.
 */
export function decodeText(bytes: Uint8Array, source?: string): string {
  const compatible = toAsciiCompatible(bytes);
  const decoded = decodeLine(compatible);
  const text = decoded.replace(/\r\n?/g, "\n");
  // Only a one-byte encoding gives as many characters as bytes when some are not ASCII.
  const at = source !== undefined && decoded.length === compatible.length
    ? text.search(GARBLED)
    : -1;
  if (at < 0) return text;
  const reason = "the text is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8";
  throw new InputError(source!, reason, text.slice(0, at).split("\n").length);
}
