import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ROOT } from "./support/needs.ts";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const PACKAGES = readdirSync(join(ROOT, "packages"));

/** The table of docs/architecture.md, in its order: what each package may import, and if it is pure. */
const RULES = new Map(
  [...read("docs/architecture.md").matchAll(/^\| \[([\w-]+)\]\S+ +\|.*\|(.*)\|(.*)\|$/gm)].map((
    [, name, imports, pure],
  ) => [name, { imports: imports.match(/[a-z][\w-]*/g) ?? [], isPure: pure.trim() === "yes" }]),
);

const SOURCES = PACKAGES.flatMap((name) =>
  readdirSync(join(ROOT, "packages", name), { recursive: true })
    .filter((file) => /(?<!_test)\.ts$/.test(file)).map((file) => {
      const code = read("packages", name, file).replace(/^ *\/\*[^]*?\*\/|^ *\/\/.*/gm, "");
      const specifiers = [...code.matchAll(/(?:\bfrom |\bimport\(?\s*)"([^"\n]+)"/g)].map(([, s]) =>
        s
      );
      return { name, path: join("packages", name, file), code, specifiers };
    })
);

Deno.test("the architecture page lists every package, and imports go one way down its table", () => {
  assert.deepEqual([...RULES.keys()].sort(), PACKAGES.toSorted());
  const above = [];
  for (const [name, { imports }] of RULES) {
    assert.deepEqual(imports.filter((other) => !above.includes(other)), [], name);
    above.push(name);
  }
});

Deno.test("packages import just what the page allows, and only through exports", () => {
  const used = new Map(PACKAGES.map((name) => [name, new Set()]));
  for (const { name, path, specifiers } of SOURCES) {
    for (const specifier of specifiers) {
      const other = /^@camlhmp\/([\w-]+)/.exec(specifier)?.[1];
      if (other) used.get(name).add(other);
      if (!specifier.startsWith(".")) continue;
      const target = relative(ROOT, resolve(ROOT, dirname(path), specifier));
      assert.ok(target.startsWith(`packages/${name}/`), `${path} reaches into ${target}`);
    }
  }
  for (const [name, { imports }] of RULES) {
    assert.deepEqual([...used.get(name)].sort(), imports.sort(), name);
  }
});

Deno.test("pure packages use no runtime API", () => {
  const pure = SOURCES.filter(({ name }) => RULES.get(name).isPure);
  assert.ok(["schema", "classifier", "engine-builtin"].every((name) => RULES.get(name).isPure));
  for (const { path, code } of pure) assert.doesNotMatch(code, /\bDeno\.|"node:/, path);
});

Deno.test("the YAML and table libraries are each imported by one file", () => {
  for (const library of ["yaml", "csv-parse", "csv-stringify"]) {
    const users = SOURCES.filter(({ specifiers }) =>
      specifiers.some((s) => s.split("/")[0] === library)
    );
    assert.equal(users.length, 1, library);
  }
});

Deno.test("each package has a README with an example, which runs as a test", () => {
  for (const name of PACKAGES) {
    assert.match(read("packages", name, "README.md"), /```ts\n[^]*assert/, name);
  }
});

Deno.test("the README lists every page of the manual, and no link is broken", () => {
  const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  for (const page of pages) assert.ok(read("README.md").includes(`(docs/${page})`), page);
  const others = ["examples", "packages"].flatMap((top) =>
    readdirSync(join(ROOT, top)).map((name) => join(top, name, "README.md"))
  );
  for (const path of ["README.md", ...pages.map((page) => `docs/${page}`), ...others]) {
    for (const [, link] of read(path).matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)) {
      assert.ok(existsSync(join(ROOT, dirname(path), link)), `${path} links to ${link}`);
    }
  }
});
