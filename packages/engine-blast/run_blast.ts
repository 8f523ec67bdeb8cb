import type { Hit, SearchTool } from "@camlhmp/engine";
import {
  type ExternalTool,
  isInstalled,
  runTool,
  withScratchFolder,
} from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";
import { formatFasta, type SequenceRecord } from "@camlhmp/seq";
import { OUTPUT_FORMAT, parseHits } from "./parse_hits.ts";

/** BLAST's default. It drops further contigs in silence, so it is raised to the sample's count. */
const MAX_TARGET_SEQS = 500;

/** One of the BLAST+ programs, as an external tool. */
export function blastTool(tool: SearchTool): ExternalTool {
  return { command: tool, debian: "ncbi-blast+", bioconda: "blast" };
}

/** Whether a BLAST+ program is on the PATH. */
export function isBlastInstalled(tool: SearchTool): boolean {
  return isInstalled(blastTool(tool));
}

/** BLAST reads meaning into ids such as `gi|7` or `pdb|1ABC`, so it never sees the real ones. */
function neutralFasta(records: readonly SequenceRecord[], letter: string): Uint8Array {
  return formatFasta(records.map(({ residues }, index) => ({ id: letter + index, residues })));
}

/** Runs one BLAST+ program once, with any further `args`, such as `["-task", "blastn"]`. */
export async function runBlast(
  tool: SearchTool,
  queries: readonly SequenceRecord[],
  subjects: readonly SequenceRecord[],
  { args = [], signal }: { args?: readonly string[]; signal?: AbortSignal } = {},
): Promise<Hit[]> {
  if (queries.length === 0 || subjects.length === 0) return [];
  const table = await withScratchFolder((cwd) => {
    writeFiles(cwd, [
      { name: "query.fasta", content: neutralFasta(queries, "q") },
      { name: "subject.fasta", content: neutralFasta(subjects, "s") },
    ]);
    const files = ["-query", "query.fasta", "-subject", "subject.fasta"];
    const limit = String(Math.max(MAX_TARGET_SEQS, subjects.length));
    const all = [...files, "-outfmt", OUTPUT_FORMAT, "-max_target_seqs", limit, ...args];
    // BLAST+ otherwise reports each run to NCBI, and waits for the network.
    return runTool(blastTool(tool), all, { cwd, signal, env: { BLAST_USAGE_REPORT: "false" } });
  });
  return parseHits(new TextDecoder().decode(table), tool, queries, subjects);
}
