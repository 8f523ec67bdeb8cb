import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { EXECUTABLE_COMMANDS } from "../../packages/cli/command_in_name.ts";
import { assertOneLineError, run } from "../support/camlhmp.ts";
import { ROOT, testWith } from "../support/needs.ts";
import { assertExampleTyped, copyCheckout, denoTask, outside, runOk } from "../support/outside.ts";

const TYPE_EXAMPLE = ["type", "--schema", "example", "example/assemblies"];
const SHELL_TOOLS = [
  "sh",
  "mkdir",
  "mktemp",
  "mv",
  "rm",
  "readlink",
  "grep",
  "find",
  "cat",
  "cksum",
];
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** A PATH that has only the named commands, so neither BLAST+ nor, unless named, Deno. */
async function pathWith(folder, commands) {
  mkdirSync(folder, { recursive: true });
  for (const command of commands) {
    const found = await runOk("sh", ["-c", 'command -v "$0"', command]);
    symlinkSync(realpathSync(found.stdout.trim()), join(folder, command));
  }
  return folder;
}

testWith(["git", "npm"], "the README's first command works with npm alone", async () => {
  using folder = outside();
  const cwd = await copyCheckout(folder.path("my clone"));
  const command = /^bin\/camlhmp .*$/m.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[0];
  const withNpm = await pathWith(folder.path("with-npm"), [...SHELL_TOOLS, "node", "npm"]);
  const first = await runOk("sh", ["-c", command], {
    cwd,
    env: { ...folder.here.env, PATH: withNpm },
  });
  assert.match(first.stderr, /Installing Deno/);
  assertExampleTyped(first);

  // Later runs need no npm, and work from any folder and through links.
  const PATH = await pathWith(folder.path("bare"), SHELL_TOOLS);
  symlinkSync(join(cwd, "bin/camlhmp-blast-targets"), join(PATH, "camlhmp-blast-targets"));
  const here = { cwd: folder.root, env: { ...folder.here.env, PATH } };
  const later = await runOk("camlhmp-blast-targets", ["-y", "example", "-V"], here);
  assert.match(later.stderr, /^camlhmp, version \S+\nschema sccmec_example, version 1.0\n$/);
});

testWith(["git"], "with neither Deno nor npm, the launcher says so", async () => {
  using folder = outside();
  const checkout = await copyCheckout(folder.path("clone"));
  const env = {
    PATH: await pathWith(folder.path("bare"), SHELL_TOOLS),
    XDG_CACHE_HOME: folder.root,
  };
  assertOneLineError(await run(join(checkout, "bin/camlhmp"), [], { env }), /needs Deno 2, or npm/);
});

testWith(["git", "npm"], "a package and a git URL each install, and type the example", async () => {
  using source = outside();
  const cwd = await copyCheckout(source.path("repository"));
  const git = (...args) =>
    runOk("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], { cwd });
  for (const args of [["init", "-q"], ["add", "-A"], ["commit", "-qm", "All"]]) await git(...args);
  const packed = await runOk("npm", ["pack", "--silent", "--pack-destination", source.root], {
    cwd,
  });

  for (const spec of [source.path(packed.stdout.trim()), `git+file://${cwd}`]) {
    using folder = outside();
    await runOk("npm", ["install", "--prefix", ".", "--no-audit", spec], folder.here);
    const PATH = [dirname(Deno.execPath()), Deno.env.get("PATH")].join(delimiter);
    const here = { cwd: folder.root, env: { ...folder.here.env, PATH } };
    assertExampleTyped(await runOk(folder.path("node_modules/.bin/camlhmp"), TYPE_EXAMPLE, here));
    const { stdout } = await runOk(
      folder.path("node_modules/.bin/camlhmp-extract"),
      ["--help"],
      here,
    );
    assert.match(stdout, /^Usage: camlhmp extract/);
  }
});

Deno.test("a program that imports only schema and classifier needs no permissions", async () => {
  using folder = outside();
  const imports = readJson(ROOT, "packages/schema/deno.json").imports;
  for (const name of ["schema", "classifier"]) {
    imports[`@camlhmp/${name}`] = join(ROOT, "packages", name, "mod.ts");
  }
  folder.write("deno.json", JSON.stringify({ imports }));
  const example =
    /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, "packages/classifier/README.md"), "utf8"))[1];
  folder.write("main.ts", `${example}\nconsole.log(verdict.type);`);
  assert.equal(
    (await runOk(Deno.execPath(), ["run", "--no-prompt", "main.ts"], folder.here)).stdout,
    "A\n",
  );
});

testWith(
  ["git"],
  "one task moves every version, and the launcher follows a change of source",
  async () => {
    using folder = outside();
    const cwd = await copyCheckout(folder.path("clone"));
    const manifests = readdirSync(join(cwd, "packages")).map((name) =>
      `packages/${name}/deno.json`
    );
    const versions = () => [
      ...new Set(["package.json", ...manifests].map((m) => readJson(cwd, m).version)),
    ];
    assert.equal(versions().length, 1);
    await runOk(join(cwd, "bin/camlhmp"), ["-V"]);
    const bundles = () =>
      readdirSync(join(cwd, ".deno"), { recursive: true }).filter((f) => f.endsWith(".js"));
    assert.equal(bundles().length, 1);
    await denoTask(["version", "7.8.9"], { cwd });
    assert.deepEqual(versions(), ["7.8.9"]);
    assert.equal(
      (await runOk(join(cwd, "bin/camlhmp"), ["-V"])).stderr,
      "camlhmp, version 7.8.9\n",
    );
    assert.equal(bundles().length, 1);
  },
);

Deno.test("the checkout, the package and the binary have the same camlhmp-NAME executables", () => {
  const names = ["camlhmp", ...EXECUTABLE_COMMANDS.map((name) => `camlhmp-${name}`)].sort();
  assert.deepEqual(readdirSync(join(ROOT, "bin")).sort(), names);
  assert.deepEqual(Object.keys(readJson(ROOT, "package.json").bin).sort(), names);
});
