import { join } from "node:path";
import { runTool, ToolError, withScratchFolder } from "@camlhmp/engine/process";
import { concatBytes, readText, writeFiles } from "@camlhmp/io";
import { formatFasta } from "@camlhmp/seq";
import type { CompiledProfile } from "./compile_profile.ts";
import { HMMSEARCH } from "./hmmer_tools.ts";
import { type HmmerHit, parseDomainTable } from "./parse_domain_table.ts";

/** Settings of one search. */
export interface ProfileSearchOptions {
  /** 0.01 by default, which is HMMER's threshold of inclusion. */
  readonly maxEvalue?: number;
  /** The number of proteins that E-values are for. By default, the number searched. */
  readonly databaseSize?: number;
  /** Processes that share the profiles between them. It never changes the hits. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
}

/** Runs one process in a folder that holds the proteins, and gives its table of domains. */
async function searchShare(
  profiles: readonly CompiledProfile[],
  table: string,
  args: readonly string[],
  { cwd, signal }: { cwd: string; signal?: AbortSignal },
): Promise<string> {
  const input = concatBytes(profiles.map(({ binary }) => binary));
  const all = [...args, "--domtblout", table, "-", "proteins.fasta"];
  const printed = new TextDecoder().decode(await runTool(HMMSEARCH, all, { input, cwd, signal }));
  // hmmsearch takes a binary profile that is cut short for the end of its input.
  const searched = printed.match(/^Query:/gm)?.length ?? 0;
  if (searched !== profiles.length) {
    throw new ToolError(`hmmsearch ran only ${searched} of ${profiles.length} profiles`);
  }
  return readText(join(cwd, table));
}

/** Runs `hmmsearch`. Hits come in the order of their profiles, and for each the best first. */
export async function searchProfiles(
  profiles: readonly CompiledProfile[],
  proteins: readonly Uint8Array[],
  { maxEvalue = 0.01, databaseSize, threads = 1, signal }: ProfileSearchOptions = {},
): Promise<HmmerHit[]> {
  const records = proteins.map((residues, index) => ({ id: String(index), residues }))
    .filter(({ residues }) => residues.length > 0);
  if (profiles.length === 0 || records.length === 0) return [];
  const distinct = [...new Map(profiles.map((profile) => [profile.id, profile])).values()];
  const shares = [...Map.groupBy(distinct, (_, index) => index % threads).values()];
  const args = [
    // HMMER's own threads split the proteins, which gains nothing when they are few.
    ...["--cpu", "0", "--noali", "--tformat", "fasta"],
    ...["-E", String(maxEvalue), "-Z", String(databaseSize ?? records.length)],
  ];
  const tables = await withScratchFolder(async (cwd) => {
    writeFiles(cwd, [{ name: "proteins.fasta", content: formatFasta(records) }]);
    const runs = shares.map((share, at) => searchShare(share, `${at}.tbl`, args, { cwd, signal }));
    await Promise.allSettled(runs); // No process may outlive its folder.
    return Promise.all(runs);
  });
  return parseDomainTable(tables.join(""), profiles.map(({ id }) => id)).sort((a, b) =>
    a.profileIndex - b.profileIndex || b.score - a.score || a.proteinIndex - b.proteinIndex
  );
}
