import assert from "node:assert/strict";
import { filesBelow, scratch } from "../../tests/support/scratch.ts";

/** Runs code in a process of its own, since the cache's place comes from the environment. */
function evaluate(code, env) {
  const prelude = `import { cachedFolder } from "${import.meta.resolve("./mod.ts")}";
    const fill = (text) => (folder) => Deno.writeTextFile(folder + "/f", text);`;
  return new Deno.Command(Deno.execPath(), { args: ["eval", prelude + code], env }).outputSync();
}

Deno.test("a cache folder is filled once, and a failed fill leaves nothing", () => {
  using cache = scratch();
  const { success } = evaluate(
    `await cachedFolder("broken", (folder) => fill("half")(folder).then(() => Promise.reject())).catch(() => {});
    await Promise.all([cachedFolder("key", fill("whole")), cachedFolder("key", fill("whole"))]);
    await cachedFolder("key", fill("again"));`,
    { CAML_CACHE: cache.root },
  );
  assert.deepEqual([success, filesBelow(cache.root)], [true, { "key/f": "whole" }]);
});

Deno.test("without a cache folder to write to, the temporary folder serves", () => {
  using folder = scratch();
  const env = {
    CAML_CACHE: "",
    XDG_CACHE_HOME: folder.write("a file", ""),
    TMPDIR: folder.root,
    USER: "u",
  };
  evaluate('await cachedFolder("key", fill("whole"));', env);
  assert.equal(folder.read("camlhmp-cache-u/key/f"), "whole");
});
