import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** A temporary folder, for `using folder = scratch()`. */
export function scratch() {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "camlhmp-test-" }));
  return {
    root,
    path: (...parts) => join(root, ...parts),
    read: (...parts) => readFileSync(join(root, ...parts), "utf8"),
    /** Writes a file and gives its path. */
    write(name, content, mode = 0o644) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content, { mode });
      return join(root, name);
    },
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}

/** Every file below a folder, hidden ones too, as `{ relative path: text }`. */
export function filesBelow(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((p) => [relative(folder, p), readFileSync(p, "utf8")]));
}

/** The rows of a plain TSV, as objects. */
export function rowsOf(tsv) {
  const [header, ...rows] = tsv.split("\n").filter(Boolean).map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}
