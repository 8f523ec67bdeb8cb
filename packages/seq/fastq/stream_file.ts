import { createGunzip } from "node:zlib";
import { fileError, gzipError, InputError, isGzip, peekDecompressed } from "@camlhmp/io";

const READ_BYTES = 1 << 17;
const UNPACKED_BYTES = 1 << 19;
/** Enough to tell any kind of compression. */
const MAGIC_BYTES = 6;

/** A file's bytes as they are. Every piece but the last has at least `MAGIC_BYTES`. */
async function* rawPieces(path: string, label: string): AsyncGenerator<Uint8Array> {
  try {
    using opened = path === "-" ? undefined : await Deno.open(path);
    const file = opened ?? Deno.stdin;
    for (let size: number | null = 0; size !== null;) {
      const piece = new Uint8Array(READ_BYTES);
      let filled = 0;
      while (filled < MAGIC_BYTES && (size = await file.read(piece.subarray(filled))) !== null) {
        filled += size;
      }
      if (filled > 0) yield piece.subarray(0, filled);
    }
  } catch (error) {
    throw fileError("read", label, error);
  }
}

/** Unpacks gzip of any number of members. */
async function* gunzip(
  first: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  label: string,
): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: UNPACKED_BYTES });
  const unpacked: Uint8Array[] = [];
  stream.on("data", (piece: Uint8Array) => unpacked.push(piece));
  let fail: (error: InputError) => void;
  stream.on("error", (error) => fail(gzipError(label, error)));
  const step = (start: (done: () => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      fail = reject;
      start(resolve);
    });

  let fed = 0;
  const unpack = async (piece: Uint8Array): Promise<Uint8Array[]> => {
    // zlib stops in silence at anything but a member, which would lose all the reads behind it.
    if (stream.bytesWritten === fed) {
      await step((done) => stream.write(piece, (error) => error || done()));
    }
    const unread = piece.subarray(Math.max(0, stream.bytesWritten - fed));
    if (unread.some((byte) => byte !== 0)) {
      throw new InputError(label, "the gzip data is corrupt (other data follows it)");
    }
    fed += piece.length;
    return unpacked.splice(0);
  };
  try {
    yield* await unpack(first);
    for await (const piece of rest) yield* await unpack(piece);
    if (!stream.readableEnded) await step((done) => stream.once("end", done).end());
    yield* unpacked;
  } finally {
    stream.destroy();
  }
}

/** The contents of a file, a pipe or `-`, in pieces. Gzip is told by content, and unpacked. */
export async function* streamFile(path: string, label: string): AsyncGenerator<Uint8Array> {
  const pieces = rawPieces(path, label);
  try {
    const { value: first, done } = await pieces.next();
    if (done) return;
    if (isGzip(first)) return yield* gunzip(first, pieces, label);
    yield peekDecompressed(first, label);
    yield* pieces;
  } finally {
    await pieces.return(undefined);
  }
}
