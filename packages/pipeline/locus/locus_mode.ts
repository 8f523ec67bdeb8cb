import { classifyLocus } from "@camlhmp/classifier/locus";
import { blastEngine } from "@camlhmp/engine-blast";
import { prodigalVersion } from "@camlhmp/engine/prodigal";
import { geneSequences } from "@camlhmp/report/locus";
import type { LocusSchema } from "@camlhmp/schema";
import { formatFasta } from "@camlhmp/seq";
import type { Mode } from "../mode.ts";
import { filesOf, loadKit, withThresholds } from "./load_kit.ts";
import { locusFiles } from "./locus_files.ts";
import { searchLocus } from "./search_locus.ts";

/** The type and structure of a gene cluster. */
export const locusMode: Mode<LocusSchema> = {
  async prepare(loaded, { minIdentity, minCoverage, engine, targets }, { log }) {
    if (engine === "builtin") log.warn(`${loaded.path}: the locus mode always aligns with BLAST+`);
    if (targets !== undefined) {
      log.warn(`${loaded.path}: the schema names its own references, so --targets is not used`);
    }
    const schema = withThresholds(loaded.schema, { minIdentity, minCoverage });
    const files = filesOf(loaded);
    const kit = await loadKit(schema, files);
    return {
      mode: "locus",
      engine: blastEngine.name,
      thresholds: { ...schema.thresholds },
      dataFiles: [files.references, files.model].filter((path) => path !== undefined),
      toolVersions: async () => ({
        prodigal: await prodigalVersion(),
        [blastEngine.name]: await blastEngine.version("blastn"),
      }),
      async type(sample, { signal }) {
        const contigs = await sample.assembly();
        const verdict = classifyLocus(schema, await searchLocus(kit, contigs, { signal }));
        const matches = formatFasta(geneSequences(verdict, contigs));
        const own = locusFiles(sample.name, verdict, contigs);
        return { verdict, files: [...own, { name: ".matches.fasta", content: matches }] };
      },
    };
  },

  async check(loaded, options, run) {
    return (await import("./check_locus_schema.ts")).checkLocusSchema(loaded, options, run);
  },

  describe({ regions, types }) {
    const genes = regions.flatMap((region) => region.genes);
    const typing = new Set(types.flatMap((type) => type.genes));
    const rows = types.map(({ name, genes: own }) => [
      name,
      ...genes.map((gene) => own.includes(gene) ? "needs" : typing.has(gene) ? "." : "core"),
    ]);
    return [["type", ...genes], ...rows];
  },
};
