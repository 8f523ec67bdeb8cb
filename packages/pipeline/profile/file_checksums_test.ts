import assert from "node:assert/strict";
import { readdirSync, utimesSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { sha256 } from "@camlhmp/io";
import { run } from "../../../tests/support/camlhmp.ts";
import { ROOT } from "../../../tests/support/needs.ts";
import { scratch } from "../../../tests/support/scratch.ts";

const PRINT_CHECKSUM = `import { fileChecksums } from "${
  import.meta.resolve("./file_checksums.ts")
}";
console.log(...await fileChecksums(Deno.args));`;

Deno.test("a remembered checksum ends with any change, even one that keeps size and date", async () => {
  using folder = scratch();
  // In a process of its own, since tests that run side by side share their environment.
  const options = { cwd: ROOT, env: { CAML_CACHE: folder.path("cache") } };
  for (const [round, letter] of ["A", "B"].entries()) {
    const path = folder.write("large.hmm", letter.repeat(6e6));
    utimesSync(path, 0, 0);
    await setTimeout(2600); // Newer files are never remembered.
    const { stdout } = await run(Deno.execPath(), ["eval", PRINT_CHECKSUM, path], options);
    assert.equal(stdout.trim(), sha256(letter.repeat(6e6)));
    assert.equal(readdirSync(folder.path("cache")).length, round + 1);
  }
});
