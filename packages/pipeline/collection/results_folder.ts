import { dirname, join } from "node:path";
import { fileError, InputError, pathKind, refuseOverwrite } from "@camlhmp/io";

export const SUMMARY = "summary.tsv";
export const RESULTS = "results.jsonl";
export const REPORT = "report.html";
export const SAMPLES = "samples";
export const RESULT_NAMES: readonly string[] = [SUMMARY, RESULTS, REPORT, SAMPLES];
/** Holds whatever is not whole yet. It is emptied when a run starts, and removed when it ends. */
const STAGING = ".partial";

/** A new path on the results' own file system, from which a rename is atomic. */
export function stagingPath(outdir: string): string {
  return join(outdir, STAGING, crypto.randomUUID());
}

/** Puts a staged file or folder in its place, over what was there. */
export function publish(outdir: string, staged: string, final: string): void {
  try {
    Deno.mkdirSync(dirname(final), { recursive: true });
    if (pathKind(staged) === "folder" && pathKind(final) === "folder") discard(outdir, final);
    Deno.renameSync(staged, final);
  } catch (error) {
    throw fileError("write", final, error);
  }
}

/** Moves a folder aside first, so that a kill cannot leave half of it in place. */
function discard(outdir: string, folder: string): void {
  const aside = stagingPath(outdir);
  Deno.renameSync(folder, aside);
  Deno.removeSync(aside, { recursive: true });
}

/** Throws if the folder holds results, whole or from a broken run. */
export function refuseEarlierResults(outdir: string): void {
  try {
    refuseOverwrite(outdir, RESULT_NAMES);
  } catch (error) {
    const { source, reason } = error as InputError;
    throw new InputError(source, `${reason}, and --resume continues them`);
  }
}

function tryLock(file: Deno.FsFile): boolean {
  try {
    return file.tryLockSync(true);
  } catch {
    return true; // Some cluster file systems have no locks.
  }
}

/** Claims a results folder for one run. Disposing of the claim removes all that is not whole. */
export function claimFolder(outdir: string): Disposable {
  const staging = join(outdir, STAGING);
  const wasThere = pathKind(outdir) !== "missing";
  let lock: Deno.FsFile;
  try {
    Deno.mkdirSync(staging, { recursive: true });
    lock = Deno.openSync(join(staging, "lock"), { create: true, write: true });
  } catch (error) {
    throw fileError("write", outdir, error);
  }
  if (!tryLock(lock)) {
    lock.close();
    throw new InputError(outdir, "another run is writing to this folder");
  }
  for (const { name } of [...Deno.readDirSync(staging)]) {
    if (name !== "lock") Deno.removeSync(join(staging, name), { recursive: true });
  }
  return {
    [Symbol.dispose](): void {
      lock.close();
      Deno.removeSync(staging, { recursive: true });
      if (!wasThere && [...Deno.readDirSync(outdir)].length === 0) Deno.removeSync(outdir);
    },
  };
}
