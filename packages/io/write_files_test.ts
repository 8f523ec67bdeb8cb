import assert from "node:assert/strict";
import { basename } from "node:path";
import * as fc from "fast-check";
import { filesBelow, scratch } from "../../tests/support/scratch.ts";
import { fileError, safeFileName, writeFiles } from "./mod.ts";

Deno.test("when one file cannot be written, none is, and the old ones stay", () => {
  using folder = scratch();
  folder.write("a.tsv", "old");
  folder.write("b.tsv/inner", "in the way");
  const files = ["a.tsv", "new/c.tsv", "b.tsv"].map((name) => ({ name, content: "new" }));
  assert.throws(() => writeFiles(folder.root, files), /b\.tsv: cannot write: it is a folder/);
  assert.deepEqual(filesBelow(folder.root), { "a.tsv": "old", "b.tsv/inner": "in the way" });
  assert.throws(() => Deno.statSync(folder.path("new")));
});

Deno.test("a full disk is said in plain words", { ignore: Deno.build.os !== "linux" }, () => {
  assert.throws(
    () => Deno.writeTextFileSync("/dev/full", "x"),
    (error) => fileError("write", "out", error).message === "out: cannot write: the disk is full",
  );
});

Deno.test("different names give different, single, short path components", () => {
  const name = fc.string({ unit: fc.constantFrom(..."./\\%2Fa\0\n", "é".repeat(90)) });
  fc.assert(
    fc.property(name, name, (a, b) => {
      const safe = safeFileName(a);
      assert.equal(basename(safe), safe);
      assert.doesNotMatch(safe, /^\.{0,2}$|\p{Cc}/u);
      assert.ok(Buffer.byteLength(safe) <= 200);
      assert.equal(safe === safeFileName(b), a === b);
    }),
    { seed: 5, numRuns: 500 },
  );
});
