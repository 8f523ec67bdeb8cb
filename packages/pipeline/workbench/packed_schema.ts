import { Buffer } from "node:buffer";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { withScratchFolder } from "@camlhmp/engine/process";
import { decompress, InputError, readBytes, writeFiles } from "@camlhmp/io";
import type { Metadata } from "@camlhmp/schema";
import { loadSchema } from "../load_schema.ts";
import { NO_LOG } from "../logger.ts";
import type { MethodOptions, RunContext } from "../mode.ts";
import { prepareMethod } from "../modes.ts";

/** A schema and all that it draws on, as plain JSON data. */
export interface PackedSchema {
  readonly metadata: Metadata;
  /** The YAML's name among `files`. */
  readonly schema: string;
  /** `targets`, if set, is a name among `files` too. */
  readonly options: MethodOptions;
  /** Gzip in base 64, by relative path. */
  readonly files: Readonly<Record<string, string>>;
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Unpacks a schema for as long as `work` runs. */
export function withUnpackedSchema<T>(
  packed: PackedSchema,
  work: (schema: string, options: MethodOptions, folder: string) => Promise<T>,
): Promise<T> {
  return withScratchFolder((folder) => {
    const files = Object.entries(packed.files).map(([name, data]) => {
      if (!isInside(folder, join(folder, name))) throw new InputError(name, "not a relative path");
      return { name, content: decompress(Buffer.from(data, "base64"), name) };
    });
    writeFiles(folder, files);
    const { targets } = packed.options;
    const options = { ...packed.options, targets: targets && join(folder, targets) };
    return work(join(folder, packed.schema), options, folder);
  });
}

/** Packs a schema with its files, and proves that the copy works without the originals. */
export async function packSchema(
  location: string,
  { log = NO_LOG, signal, ...options }: MethodOptions & Partial<RunContext> = {},
): Promise<PackedSchema> {
  const loaded = await loadSchema(location, log);
  const { dataFiles, mode } = await prepareMethod(loaded, options, { log, signal });
  const paths = [loaded.path, ...dataFiles].map((path) => resolve(path));
  let root = dirname(paths[0]!);
  while (root !== dirname(root) && !paths.every((path) => isInside(root, path))) {
    root = dirname(root);
  }
  const nameOf = (path: string): string => relative(root, resolve(path)).replaceAll(sep, "/");

  const files: [string, string][] = [];
  for (const path of paths) {
    files.push([nameOf(path), gzipSync(await readBytes(path)).toString("base64")]);
  }
  const targets = options.targets && dataFiles.includes(options.targets)
    ? nameOf(options.targets)
    : undefined;
  const packed = {
    metadata: loaded.schema.metadata,
    schema: nameOf(loaded.path),
    options: { ...options, mode, targets },
    files: Object.fromEntries(files),
  };
  await withUnpackedSchema(packed, async (schema, options, folder) => {
    const copy = await prepareMethod(await loadSchema(schema), options, { log: NO_LOG, signal });
    const outside = copy.dataFiles.find((path) => !isInside(folder, path));
    if (outside) {
      throw new InputError(loaded.path, `make the path ${outside} relative to the schema`);
    }
  });
  return packed;
}
