import { join, resolve } from "node:path";
import { cachedFolder, readText, sha256, sha256OfFile, writeFiles } from "@camlhmp/io";

/** File systems keep times coarsely, so a file this new could change and keep its time. */
const SETTLING_MILLISECONDS = 2500;
/** Less than this is hashed in a few milliseconds. */
const MIN_REMEMBERED_BYTES = 5e6;

async function hashEach(paths: readonly string[]): Promise<string[]> {
  const checksums: string[] = [];
  for (const path of paths) checksums.push(await sha256OfFile(path));
  return checksums;
}

/** What changes whenever one of the files does; `undefined` if that cannot be relied on. */
function signatureOf(paths: readonly string[]): string | undefined {
  try {
    const stats = paths.map((path) => Deno.statSync(path));
    const settled = Date.now() - SETTLING_MILLISECONDS;
    const isReliable = stats.every(({ ctime }) => ctime !== null && ctime.getTime() < settled);
    const bytes = stats.reduce((sum, { size }) => sum + size, 0);
    if (!isReliable || bytes < MIN_REMEMBERED_BYTES) return undefined;
    const marks = stats.map(({ dev, ino, size, mtime, ctime }) => [dev, ino, size, mtime, ctime]);
    return sha256(JSON.stringify([paths.map((path) => resolve(path)), marks]));
  } catch {
    return undefined; // Reading the file will say what is wrong with it.
  }
}

/**
 * The SHA-256 of each file. Hashing 100 MB of profiles would be a fifth of a run, so the sums are
 * kept, as git keeps them, for as long as the files' sizes, inodes and times stay the same.
 */
export async function fileChecksums(paths: readonly string[]): Promise<string[]> {
  const signature = signatureOf(paths);
  if (!signature) return hashEach(paths);
  const folder = await cachedFolder(`checksums-${signature}`, async (empty) => {
    writeFiles(empty, [{ name: "sha256", content: (await hashEach(paths)).join("\n") }]);
  });
  return (await readText(join(folder, "sha256"))).split("\n");
}
