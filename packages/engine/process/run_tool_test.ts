import assert from "node:assert/strict";
import { isRunning } from "../../../tests/support/demo.ts";
import { runTool, streamTool } from "./mod.ts";

const SH = { command: "sh", install: "none" };

Deno.test("a tool that ends before reading its input has failed, whatever its exit code", async () => {
  await assert.rejects(
    runTool(SH, ["-c", ":"], { input: new Uint8Array(1 << 20) }),
    /before it had read/,
  );
});

Deno.test("an error in the input stops the tool, and is the error that is thrown", async () => {
  async function* input() {
    yield new Uint8Array(1);
    throw new Error("cut off");
  }
  await assert.rejects(runTool(SH, ["-c", "exec sleep 600"], { input: input() }), /cut off/);
});

Deno.test("leaving the loop early kills the tool", async () => {
  let pid;
  for await (const chunk of streamTool(SH, ["-c", "echo $$; exec sleep 600"])) {
    pid = Number(new TextDecoder().decode(chunk));
    assert.ok(isRunning(pid));
    break;
  }
  assert.ok(!isRunning(pid));
});
