import { join } from "node:path";
import {
  decodeText,
  decompress,
  fileError,
  InputError,
  pathKind,
  peekDecompressed,
  readBytes,
  readHead,
} from "@camlhmp/io";
import { sniffFormat } from "@camlhmp/seq";
import type { RunContext } from "../mode.ts";
import type { SampleFile, SampleSource } from "../sample.ts";
import { hasCompressionEnding, hasSequenceEnding, mateOf, sampleName } from "./sample_name.ts";
import { spool } from "./spool.ts";

/** A path, or a sample that is already named. */
export type Input = string | SampleSource;

const MAX_LISTING_BYTES = 500e6;

type Entry = SampleFile | SampleSource;

const asFile = (path: string): SampleFile => ({ path, label: path });

function contentOf({ path, label }: SampleFile): "sequences" | "other" | "unreadable" {
  try {
    return sniffFormat(peekDecompressed(readHead(path, 1 << 14), label)) ? "sequences" : "other";
  } catch {
    return "unreadable";
  }
}

/** A broken archive counts, so that it gets a `failed` row and is not overlooked. */
function isSample(path: string): boolean {
  if (hasSequenceEnding(path)) return pathKind(path) !== "folder";
  if (pathKind(path) !== "file") return false;
  const content = contentOf(asFile(path));
  return content === "sequences" || (content === "unreadable" && hasCompressionEnding(path));
}

function filesIn(folder: string, { log }: RunContext): SampleFile[] {
  let names: string[];
  try {
    names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch (error) {
    throw fileError("read", folder, error);
  }
  const paths = names.filter((name) => !name.startsWith(".")).map((name) => join(folder, name));
  const { samples, others = [] } = Object.groupBy(paths, (p) => isSample(p) ? "samples" : "others");
  if (!samples) throw new InputError(folder, "the folder has no sequence files");
  for (const path of others) log.info(`${path}: left out, since it is not a sequence file`);
  return samples.map(asFile);
}

/** What one argument stands for. A file that cannot be read stays, and gets a `failed` row. */
async function expand(input: string, spoolFolder: string, run: RunContext): Promise<Entry[]> {
  const inFolder = (path: string): SampleFile[] =>
    pathKind(path) === "folder" ? filesIn(path, run) : [asFile(path)];
  if (pathKind(input) === "folder" || hasSequenceEnding(input)) return inFolder(input);
  const file = { path: await spool(input, spoolFolder, run.signal), label: input };
  if (contentOf(file) !== "other") return [file];
  const { isSampleSheet, parsePathList, parseSampleSheet } = await import("./read_listing.ts");
  const bytes = await readBytes(file.path, MAX_LISTING_BYTES)
    .then((raw) => decompress(raw, input, MAX_LISTING_BYTES)).catch(() => new Uint8Array());
  const text = decodeText(bytes);
  if (isSampleSheet(text)) return parseSampleSheet(decodeText(bytes, input), input);
  return parsePathList(text, input)?.flatMap(inFolder) ?? [file];
}

/** Names each file's sample, and joins mates where the first of the two stands. */
function nameSamples(entries: readonly Entry[], { log }: RunContext): SampleSource[] {
  const files = entries.filter((entry) => "path" in entry);
  const pairs = Map.groupBy(files, ({ label }) => mateOf(label)?.pair);
  return entries.flatMap((entry): SampleSource[] => {
    if ("files" in entry) return [entry];
    const mate = mateOf(entry.label);
    const pair = mate ? pairs.get(mate.pair)! : [];
    const [first, second] = [1, 2].map((n) => pair.find(({ label }) => mateOf(label)!.mate === n));
    if (first && second && pair.length === 2) {
      return entry === pair[0] ? [{ name: mate!.sample, files: [first, second] }] : [];
    }
    if (mate) log.warn(`${entry.label}: its mate was not given, so it is read as single-end`);
    return [{ name: sampleName(entry.label), files: [entry] }];
  });
}

function refuseRepeatedNames(samples: readonly SampleSource[]): void {
  // Each sample gets a folder, and these systems take "A" and "a" for one.
  const foldsCase = Deno.build.os === "darwin" || Deno.build.os === "windows";
  const seen = new Map<string, string>();
  for (const { name, files } of samples) {
    const key = foldsCase ? name.toLowerCase() : name;
    const label = files[0]?.label ?? name;
    if (seen.has(key)) {
      const reason = `the sample name "${name}" is also that of ${seen.get(key)}`;
      throw new InputError(label, `${reason}; give each its own name in a sample sheet`);
    }
    seen.set(key, label);
  }
}

/**
 * Turns files, folders, `-`, lists of paths and sample sheets into named samples, in order. Pipes
 * are copied into `spoolFolder`. Two samples with one name are an error.
 */
export async function resolveInputs(
  inputs: readonly Input[],
  spoolFolder: string,
  run: RunContext,
): Promise<SampleSource[]> {
  const entries: Entry[][] = [];
  for (const input of inputs) {
    entries.push(typeof input === "string" ? await expand(input, spoolFolder, run) : [input]);
  }
  const named = nameSamples(entries.flat(), run);
  refuseRepeatedNames(named);
  const samples: SampleSource[] = [];
  for (const { name, files } of named) {
    const spooled = await Promise.all(
      files.map(async ({ path, label }) => ({
        path: await spool(path, spoolFolder, run.signal),
        label,
      })),
    );
    samples.push({ name, files: spooled });
  }
  return samples;
}
