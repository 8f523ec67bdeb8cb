import { crc32, inflateRawSync } from "node:zlib";
import { InputError, type OutputFile } from "@camlhmp/io";

const END_SIGNATURE = 0x06054b50;
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const LOCAL_HEADER_BYTES = 30;
const STORED = 0;
const MAX_UNPACKED_BYTES = 500e6;

function readEntries(zip: Uint8Array): OutputFile[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - END_BYTES;
  while (long(end) !== END_SIGNATURE) end--;

  const files: OutputFile[] = [];
  let room = MAX_UNPACKED_BYTES;
  for (let entry = long(end + 16); files.length < short(end + 10);) {
    const nameEnd = entry + ENTRY_BYTES + short(entry + 28);
    const name = new TextDecoder().decode(zip.subarray(entry + ENTRY_BYTES, nameEnd));
    const local = long(entry + 42);
    const start = local + LOCAL_HEADER_BYTES + short(local + 26) + short(local + 28);
    const packed = zip.subarray(start, start + long(entry + 20));
    const content = short(entry + 10) === STORED
      ? packed
      : inflateRawSync(packed, { maxOutputLength: room });
    if (crc32(content) !== long(entry + 16)) throw new RangeError("wrong checksum");
    files.push({ name, content });
    room -= content.length;
    entry = nameEnd + short(entry + 30) + short(entry + 32);
  }
  return files;
}

/** The entries of a plain ZIP archive, under the names that they have in it. */
export function readZip(zip: Uint8Array, source: string): OutputFile[] {
  try {
    return readEntries(zip);
  } catch {
    throw new InputError(source, "cannot unpack: not a plain ZIP archive, or damaged or cut off");
  }
}
