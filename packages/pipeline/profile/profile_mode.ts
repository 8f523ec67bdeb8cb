import { hmmerVersion } from "@camlhmp/engine-hmmer";
import { isInstalled } from "@camlhmp/engine/process";
import { PRODIGAL, prodigalVersion } from "@camlhmp/engine/prodigal";
import { readBytes, sha256 } from "@camlhmp/io";
import { formatGeneTable, formatTypeTable } from "@camlhmp/report/profile";
import type { GeneSet, ProfileSchema } from "@camlhmp/schema";
import { besideSchema } from "../load_schema.ts";
import type { Logger } from "../logger.ts";
import type { MethodOptions, Mode } from "../mode.ts";
import { matchedSequences } from "./matched_sequences.ts";
import { prepareLibrary } from "./profile_library.ts";
import { ProfileSearcher } from "./search/profile_searcher.ts";
import { searchSample } from "./search_sample.ts";

function warnOfUnused(path: string, options: MethodOptions, log: Logger): void {
  const flags = {
    "--min-pident": options.minIdentity,
    "--min-coverage": options.minCoverage,
    "--targets": options.targets,
  };
  for (const [flag, value] of Object.entries(flags)) {
    if (value !== undefined) log.warn(`${path}: ${flag} has no effect on a profile schema`);
  }
}

async function toolVersions(): Promise<Record<string, string>> {
  // Samples that bring their own proteins need no Prodigal.
  const prodigal = isInstalled(PRODIGAL) && { prodigal: await prodigalVersion() };
  return { hmmer: await hmmerVersion(), ...prodigal };
}

/** The profile mode: types from protein HMMs. */
export const profileMode: Mode<ProfileSchema> = {
  async prepare(loaded, options, { log, signal }) {
    const { schema } = loaded;
    warnOfUnused(loaded.path, options, log);
    const library = await prepareLibrary(loaded, signal);
    const searcher = new ProfileSearcher(schema, library);
    const clusters = schema.types.flatMap(({ reference }) => reference ?? [])
      .map((reference) => besideSchema(loaded, reference));
    const checksums = library.map((entry) => entry.sha256);
    for (const path of clusters) checksums.push(sha256(await readBytes(path)));
    const { anchor, maxProteinLength } = schema;
    return {
      mode: "profile",
      engine: "hmmer",
      thresholds: { ...anchor && { flank: anchor.flank }, maxProteinLength },
      dataFiles: [...library.map(({ path }) => path), ...clusters],
      referencesSha256: checksums.length === 1
        ? checksums[0]
        : sha256(checksums.map((sum) => `${sum}\n`).join("")),
      toolVersions,
      async type(sample, run) {
        const search = await searchSample(searcher, sample, {}, run);
        const { verdict } = search;
        const files = [
          { name: ".types.tsv", content: formatTypeTable(sample.name, verdict) },
          { name: ".genes.tsv", content: formatGeneTable(sample.name, verdict) },
          ...matchedSequences(search),
        ];
        return { verdict, files };
      },
    };
  },

  async check(loaded, options, run) {
    warnOfUnused(loaded.path, options, run.log);
    return (await import("./check_profile_schema.ts")).checkProfileSchema(loaded, run);
  },

  // Most targets belong to one type, so a grid of types against targets would be nearly empty.
  describe({ anchor, conserved, targets, types }) {
    const labels = new Map(targets.map(({ name, cutoff, scored }) => {
      const notes = [name === anchor?.target && "anchor", !scored && "unscored"].filter(Boolean);
      return [name, `${name} (${[`>${cutoff}`, ...notes].join(", ")})`];
    }));
    const row = (kind: string) => ({ name, maxScore, targets }: GeneSet) => [
      name,
      kind,
      maxScore ?? "",
      targets.map((target) => labels.get(target)).join(" "),
    ];
    return [
      ["type", "kind", "max_score", "targets"],
      ...conserved.map(row("conserved")),
      ...types.map(row("type")),
    ];
  },
};
