import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { concatBytes, InputError } from "@camlhmp/io";
import * as fc from "fast-check";
import { randomDna } from "../../../tests/support/dna.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { FastqParser } from "./fastq_parser.ts";
import { parseFastq, readFastq } from "./mod.ts";

const SEEDED = { seed: 7, numRuns: 150 };
const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const plain = ({ id, bases, qualities }) => [id, decode(bases), decode(qualities)];
const recordsOf = (batch) => Array.from({ length: batch.length }, (_, i) => plain(batch.record(i)));
const format = (reads, end = "\n") =>
  reads.map(([id, bases, scores]) => [`@${id} a note`, bases, "+", scores, ""].join(end)).join("");
const run = (count, ending = "") =>
  Array.from({ length: count }, (_, i) => [`r${i + 1}${ending}`, randomDna(60, i), "I".repeat(60)]);

const anyRead = fc.tuple(
  fc.stringMatching(/^[!-~]{1,12}$/),
  fc.array(fc.tuple(fc.constantFrom(..."ACGTNacgt."), fc.constantFrom(..."@+>!I~"))),
).map(([id, calls]) => [id, calls.map(([b]) => b).join(""), calls.map(([, q]) => q).join("")]);

/** Reads files with the given contents, and gives each one's records. */
async function read(...contents) {
  using folder = scratch();
  const files = contents.map((c, at) => ({ path: folder.write(`${at}`, c), label: `R${at + 1}` }));
  const steps = await Array.fromAsync(readFastq(files));
  return files.map((_, at) => steps.flatMap((mates) => recordsOf(mates[at])));
}

Deno.test("reads survive any line ends, a byte-order mark, and being cut into pieces", () => {
  const ends = fc.constantFrom("\n", "\r\n", "\r", "\n\n", "\r\r\n", " \n");
  const sizes = fc.integer({ min: 1, max: 50 });
  const property = fc.property(
    fc.array(anyRead),
    ends,
    fc.boolean(),
    sizes,
    (reads, end, odd, n) => {
      const bytes = encode(odd ? `\ufeff${format(reads, end).trimEnd()}` : format(reads, end));
      assert.deepEqual(parseFastq(bytes, "x").map(plain), reads);
      const parser = new FastqParser("x");
      const batches = [];
      for (let at = 0; at < bytes.length; at += n) {
        batches.push(
          parser.push(bytes.slice(at, at + n)),
        );
      }
      assert.deepEqual([...batches, parser.end()].flatMap(recordsOf), reads);
    },
  );
  fc.assert(property, SEEDED);
});

Deno.test("damaged text is a one-line error, or changes no more than the reads that it touches", () => {
  const reads = run(8);
  const whole = encode(format(reads));
  const damage = fc.tuple(fc.nat(whole.length), fc.nat(20), fc.uint8Array({ maxLength: 5 }));
  const property = fc.property(damage, ([at, lost, put]) => {
    let parsed;
    try {
      parsed = parseFastq(concatBytes([whole.slice(0, at), put, whole.slice(at + lost)]), "x");
    } catch (error) {
      return assert.match(error.message, /^x: record \d [^\n]+$/);
    }
    assert.equal(parsed.length, reads.length);
    assert.ok(parsed.filter((r, i) => plain(r).join() !== reads[i].join()).length <= 1);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

Deno.test("faults in the text name their record", () => {
  const good = "@a\nAC\n+\nII\n";
  const faults = {
    ">b\nACGT\n": /record 2 is FASTA/,
    "@b\nACGT\n+\nII": /record 2 has 4 bases but 2 qualities/,
    "@b\nACGT\n": /record 2 is cut off/,
    "@b\nAC\nGT\n+\nIIII\n": /record 2 has no "\+" line/,
    "@b\nAC\0T\n+\nIIII\n": /record 2 has the byte 0 among its bases/,
    "<html>": /record 2 is not FASTQ: it starts with "<"/,
  };
  for (const [text, message] of Object.entries(faults)) {
    assert.throws(() => parseFastq(good + text, "x"), message);
  }
});

Deno.test("plain, gzip, many members and padded gzip give the same mates", async () => {
  const [first, second] = [run(9000, "/1"), run(9000, "/2")];
  const text = encode(format(second));
  const members = Array.from(
    { length: Math.ceil(text.length / 65280) + 1 },
    (_, at) => gzipSync(text.subarray(at * 65280, (at + 1) * 65280)),
  );
  const padded = concatBytes([gzipSync(text), new Uint8Array(300_000)]);
  for (const packed of [text, gzipSync(text), concatBytes(members), padded]) {
    assert.deepEqual(await read(format(first), packed), [first, second]);
  }
});

Deno.test("a member may end anywhere near the end of a piece that is read", async () => {
  const reads = run(1500);
  const text = encode(format(reads));
  const overhead = gzipSync(text.subarray(0, 131_000), { level: 0 }).length - 131_000;
  for (let cut = 2 ** 17 - overhead - 3; cut < 2 ** 17 - overhead + 3; cut++) {
    const members = [gzipSync(text.subarray(0, cut), { level: 0 }), gzipSync(text.subarray(cut))];
    assert.deepEqual(await read(concatBytes(members)), [reads]);
  }
});

Deno.test("gzip that is cut or damaged anywhere is an error, or gives the same reads", async () => {
  const reads = run(40);
  const half = gzipSync(format(reads.slice(0, 20)));
  const whole = concatBytes([half, gzipSync(format(reads.slice(20)))]);
  const places = fc.oneof(
    fc.integer({ min: 1, max: whole.length - 1 }),
    fc.integer({ min: half.length - 9, max: half.length + 11 }),
  );
  const property = fc.asyncProperty(places, fc.nat(255), async (at, byte) => {
    if (at !== half.length) await assert.rejects(read(whole.slice(0, at)), InputError);
    const found = await read(whole.with(at, byte)).catch((error) => error);
    if (found instanceof InputError) assert.match(found.message, /^R1: .*record \d+/);
    else assert.deepEqual(found, [reads]);
  });
  await fc.assert(property, SEEDED);
  const gap = concatBytes([half, new Uint8Array(200_000), half]);
  await assert.rejects(read(gap), /record 21, the gzip data is corrupt/);
  await assert.rejects(read(half.slice(0, -4)), /record 21, the gzip data is cut off/);
});

Deno.test("mates out of step, unequal files and other files are errors", async () => {
  const reads = run(3000);
  await assert.rejects(read(format(reads), format(reads.toSpliced(2500, 1))), {
    message: 'R2: record 2501 is "r2502", but in R1 it is "r2501"; the mates are out of step',
  });
  await assert.rejects(read(format(reads.slice(0, 2999)), format(reads)), {
    message: "R1: the file ends after record 2999, but R2 has more reads",
  });
  await assert.rejects(read(format(reads), ">contig\nACGT\n"), /R2: record 1 is FASTA/);
  await assert.rejects(read(gzipSync("")), /R1: the file has no reads/);
  await assert.rejects(read("BZh91AY&SY"), /R1: cannot read bzip2/);
  await assert.rejects(readFastq([{ path: "absent.fq" }]).next(), /absent.fq: cannot read/);
  await assert.rejects(readFastq([{ path: "a" }, { path: "a" }]).next(), /for both mates/);
});
