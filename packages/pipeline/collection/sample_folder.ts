import { join } from "node:path";
import { fileError, pathKind, safeFileName } from "@camlhmp/io";
import { parseResultRecord, type ResultRecord } from "@camlhmp/report";
import { publish, SAMPLES } from "./results_folder.ts";

/** In a sample's folder: its lines of `results.jsonl`, from which a run resumes. */
export const CHECKPOINT = "result.jsonl";

export function sampleFolder(outdir: string, name: string): string {
  return join(outdir, SAMPLES, safeFileName(name));
}

/** The results that a sample's folder holds; none when its checkpoint is missing or damaged. */
export function readCheckpoint(folder: string): ResultRecord[] {
  try {
    return Deno.readTextFileSync(join(folder, CHECKPOINT)).trimEnd().split("\n")
      .map((line) => parseResultRecord(line, CHECKPOINT));
  } catch {
    return [];
  }
}

/** A folder's entries, apart by whether camlhmp wrote them. The checkpoint is the last of its own. */
function entriesOf(folder: string): { own: string[]; others: string[] } {
  if (pathKind(folder) !== "folder") return { own: [], others: [] };
  const records = readCheckpoint(folder);
  const written = records.flatMap(({ files }) => Object.keys(files));
  const names = new Set([...Deno.readDirSync(folder)].map(({ name }) => name));
  const own = [...written, ...records.length > 0 ? [CHECKPOINT] : []].filter((n) => names.has(n));
  return { own, others: [...names.difference(new Set(own))] };
}

/** Copies a file or a folder, by hard links where the file system allows. */
export function linkTree(from: string, to: string): void {
  try {
    const { isDirectory, isSymlink } = Deno.lstatSync(from);
    if (isSymlink) return Deno.symlinkSync(Deno.readLinkSync(from), to);
    if (isDirectory) {
      Deno.mkdirSync(to, { recursive: true });
      for (const { name } of Deno.readDirSync(from)) linkTree(join(from, name), join(to, name));
      return;
    }
    try {
      Deno.linkSync(from, to);
    } catch {
      Deno.copyFileSync(from, to);
    }
  } catch (error) {
    throw fileError("write", to, error);
  }
}

/** Puts a staged folder in a sample's place. What the user keeps there, such as inputs, stays. */
export function publishSample(outdir: string, staged: string, name: string): void {
  const folder = sampleFolder(outdir, name);
  for (const other of entriesOf(folder).others) {
    const kept = join(staged, other);
    if (pathKind(kept) === "missing") linkTree(join(folder, other), kept);
  }
  publish(outdir, staged, folder);
}

/** Removes an earlier run's files for samples that are not in this one, and counts the samples. */
export function dropOtherSamples(outdir: string, names: readonly string[]): number {
  if (pathKind(join(outdir, SAMPLES)) !== "folder") return 0;
  const current = new Set(names.map(safeFileName));
  let dropped = 0;
  for (const { name } of [...Deno.readDirSync(join(outdir, SAMPLES))]) {
    if (current.has(name)) continue;
    const folder = join(outdir, SAMPLES, name);
    const { own, others } = entriesOf(folder);
    if (own.length === 0) continue;
    for (const file of own) Deno.removeSync(join(folder, file));
    if (others.length === 0) Deno.removeSync(folder);
    dropped++;
  }
  return dropped;
}
