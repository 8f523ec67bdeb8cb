import { bwaVersion } from "@camlhmp/engine-bwa";
import type { ReadsSchema } from "@camlhmp/schema";
import type { MethodOptions, Mode } from "../mode.ts";
import { referenceFiles } from "./read_references.ts";
import { loadIndex, prepareIndex, type ReadsIndex } from "./reads_index.ts";
import { typeAssembly } from "./type_assembly.ts";
import { typeReads } from "./type_reads.ts";

function flagsWithoutMeaning({ minIdentity, targets, engine = "auto" }: MethodOptions): string[] {
  return [
    ...minIdentity === undefined ? [] : ["--min-pident"],
    ...targets === undefined ? [] : ["--targets"],
    ...engine === "auto" ? [] : ["--engine"],
  ];
}

/** The reads mode. */
export const readsMode: Mode<ReadsSchema> = {
  async prepare(loaded, options, run) {
    for (const flag of flagsWithoutMeaning(options)) {
      run.log.warn(`${loaded.path}: ${flag} has no meaning in the reads mode, and is not used`);
    }
    const { minCoverage = loaded.schema.engine.minCoverage } = options;
    const schema = { ...loaded.schema, engine: { ...loaded.schema.engine, minCoverage } };
    const folder = await prepareIndex(loaded, run);
    let loading: Promise<ReadsIndex> | undefined;
    return {
      mode: "reads",
      engine: "bwa",
      thresholds: schema.engine,
      dataFiles: referenceFiles(loaded),
      toolVersions: async () => ({ bwa: await bwaVersion() }),
      async type(sample, run) {
        const index = await (loading ??= loadIndex(folder));
        if (!await sample.isReads()) {
          return typeAssembly({ ...loaded, schema }, index, await sample.assembly(), run);
        }
        const { verdict, calls, counts } = await typeReads(schema, index, sample, run);
        const files = [{ name: ".calls.txt", content: calls }, {
          name: ".counts.txt",
          content: counts,
        }];
        return { verdict, files };
      },
    };
  },

  async check(loaded) {
    return (await import("./check_reads_schema.ts")).checkReadsSchema(loaded);
  },

  describe({ types, sites, groups }) {
    const rows = types.map(({ name, locus }) => [
      name,
      locus,
      groups.find((group) => group.types.includes(name))?.name ?? "",
      sites.flatMap(({ ranges }, at) => ranges.some(({ type }) => type === name) ? [at + 1] : [])
        .join(" "),
    ]);
    return [["type", "locus", "group", "sites"], ...rows];
  },
};
