import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "../support/camlhmp.ts";
import { ROOT } from "../support/needs.ts";

Deno.test("the embedded kernel is what its source compiles to", async () => {
  const script = join(ROOT, "scripts/build_wasm.ts");
  const { code, stderr } = await run(Deno.execPath(), [
    "run",
    "--allow-all",
    "--no-lock",
    script,
    "--check",
  ]);
  assert.equal(code, 0, stderr);
});
