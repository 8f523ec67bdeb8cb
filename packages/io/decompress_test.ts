import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { concatBytes, decodeText, decompress, InputError } from "./mod.ts";

const TEXT = ">contig é\nACGT\n".repeat(50);
const PACKED = gzipSync(TEXT);

Deno.test("several gzip members, and zeros after them, read as one", () => {
  const bytes = concatBytes([PACKED, gzipSync(""), PACKED, new Uint8Array(9)]);
  assert.equal(decodeText(decompress(bytes, "a")), TEXT + TEXT);
});

Deno.test("gzip cut at any byte is an error", () => {
  for (let length = 2; length < PACKED.length; length++) {
    assert.throws(
      () => decompress(PACKED.subarray(0, length), "a.gz"),
      /^InputError: a.gz: .*cut off/,
    );
  }
});

Deno.test("a member after a gap of zeros is not dropped in silence", () => {
  assert.throws(() => decompress(concatBytes([PACKED, new Uint8Array(4), PACKED]), "a"), /corrupt/);
});

Deno.test("a changed byte gives an error or the same text", () => {
  const damage = fc.tuple(
    fc.integer({ min: 2, max: PACKED.length - 1 }),
    fc.integer({ min: 1, max: 255 }),
  );
  fc.assert(
    fc.property(damage, ([at, flip]) => {
      const bytes = Uint8Array.from(PACKED);
      bytes[at] ^= flip;
      try {
        return decodeText(decompress(bytes, "a")) === TEXT;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("other compression is named, and so is the size limit", () => {
  const magics = { bzip2: "425a6839", xz: "fd377a585a00", zstd: "28b52ffd", zip: "504b0304" };
  for (const [name, hex] of Object.entries(magics)) {
    assert.throws(
      () => decompress(Buffer.from(hex, "hex"), "a"),
      new RegExp(`cannot read ${name}`),
    );
  }
  assert.throws(() => decompress(gzipSync(new Uint8Array(3e6)), "a", 2e6), /limit of 2 MB/);
});

Deno.test("every common encoding gives the same text", () => {
  const text = "sample é – ü\nb\n";
  const utf16 = (s) => Buffer.from(s, "utf16le");
  const forms = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(text.replaceAll("\n", "\r")),
    utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    utf16(`\ufeff${text}`).swap16(),
    utf16(text),
    Buffer.from(text.replace("–", "\x96"), "latin1"),
  ];
  for (const form of forms) assert.equal(decodeText(form), text);
});

Deno.test("another code page is refused, not read as accents", () => {
  const decode = (hex) => decodeText(Buffer.from(hex, "hex"), "f");
  assert.throws(() => decode("610ac8e2e0ed"), /f:2: the text is not UTF-8/);
  assert.throws(() => decode("4dc3bc6c20eb"), /f:1: the text is not UTF-8/);
  assert.equal(decode("61e7e36f"), "ação");
  assert.equal(decodeText(Buffer.from("Иван"), "f"), "Иван");
});
