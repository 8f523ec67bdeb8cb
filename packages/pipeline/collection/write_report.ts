import { join } from "node:path";
import { InputError, pathKind } from "@camlhmp/io";
import { renderPage } from "@camlhmp/report/page";
import { readResults } from "./read_results.ts";
import { claimFolder, REPORT, RESULTS } from "./results_folder.ts";
import { StagedFile } from "./staged_file.ts";

/** Writes `report.html` in a claimed folder, from the `results.jsonl` at `results`. */
export async function publishPage(
  outdir: string,
  results: string,
  signal?: AbortSignal,
): Promise<void> {
  using page = new StagedFile(outdir, REPORT);
  for await (const piece of renderPage(() => readResults(results))) {
    signal?.throwIfAborted();
    page.append(piece);
  }
  page.publish();
}

/** The `results.jsonl` of a finished run. */
export function resultsIn(folder: string): string {
  const path = join(folder, RESULTS);
  if (pathKind(path) === "file" && Deno.statSync(path).size > 0) return path;
  const reason = `no results: ${RESULTS} is missing or empty, as it is until a run has finished`;
  throw new InputError(folder, pathKind(folder) === "missing" ? "no such folder" : reason);
}

/** Builds a results folder's `report.html` again from its `results.jsonl`, and gives its path. */
export async function writeReport(folder: string, signal?: AbortSignal): Promise<string> {
  const results = resultsIn(folder);
  using _claim = claimFolder(folder);
  try {
    await publishPage(folder, results, signal);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new InputError(results, `a result's evidence is damaged (${error.message})`);
  }
  return join(folder, REPORT);
}
