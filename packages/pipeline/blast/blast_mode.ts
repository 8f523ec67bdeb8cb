import { thresholdsFor } from "@camlhmp/classifier";
import { alphabetsOf } from "@camlhmp/engine";
import { matchedSequences } from "@camlhmp/report";
import type { BlastMode, BlastSchema } from "@camlhmp/schema";
import { formatFasta } from "@camlhmp/seq";
import type { Mode } from "../mode.ts";
import { chooseEngine } from "./choose_engine.ts";
import { classifyToFiles } from "./classify_to_files.ts";
import { exactAlleleFinder } from "./exact_alleles.ts";
import { findReferences, inferMode, readReferences, requireFit, targetOf } from "./references.ts";

/** The targets, regions and alleles modes. */
export const blastMode: Mode<BlastSchema> = {
  async prepare(loaded, options, { log }) {
    const { schema } = loaded;
    const { tool } = schema.engine;
    const references = await readReferences(findReferences(loaded, options.targets));
    if (options.targets !== undefined && options.targets !== references.source) {
      log.warn(`${loaded.path}: the schema names its own references, so --targets is not used`);
    }
    const inferred = inferMode(schema, references);
    const stated = options.mode as BlastMode | undefined ?? schema.engine.mode;
    const mode = stated ?? inferred.mode;
    requireFit(schema, references, mode, log);
    if (mode !== "alleles" && schema.types.length === 0) {
      log.warn(`${loaded.path}: the schema has no types`);
    }
    const engine = await chooseEngine(tool, options.engine ?? "auto", "builtin", log);
    if (!stated) log.info(`${schema.metadata.id}: ${mode} mode, since ${inferred.reason}`);

    const thresholds = thresholdsFor(schema, options);
    const searcher = engine.prepare(references.records, tool);
    const groups = references.records.map(({ id }) => targetOf(id, mode));
    const alleles = mode === "alleles" ? { groups, thresholds } : undefined;
    const withExactAlleles = alleles && tool === "tblastn"
      ? exactAlleleFinder(references.records)
      : undefined;
    return {
      mode,
      engine: engine.name,
      thresholds: { ...thresholds },
      dataFiles: [references.source],
      referencesSha256: references.sha256,
      toolVersions: async () => ({ [engine.name]: await engine.version(tool) }),
      async type(sample, { signal }) {
        const contigs = await sample.assembly(alphabetsOf(tool).sample);
        // No thresholds here: weak hits are the pieces of split targets, and explain near misses.
        const found = await searcher.search(contigs, { alleles, signal });
        const hits = withExactAlleles?.(found, contigs) ?? found;
        const method = { schema, mode, thresholds, hitTableName: tool };
        const { verdict, files } = classifyToFiles(sample.name, hits, method);
        const matches = formatFasta(matchedSequences(verdict, contigs));
        return { verdict, files: [...files, { name: ".matches.fasta", content: matches }] };
      },
    };
  },

  async check(loaded, options, run) {
    return (await import("./check_blast_schema.ts")).checkBlastSchema(loaded, options, run);
  },

  describe({ targets, types }) {
    const rows = types.map(({ name, targets: needed, excludes }) => [
      name,
      ...targets.map((t) => needed.includes(t) ? "needs" : excludes.includes(t) ? "excludes" : "."),
    ]);
    return [["type", ...targets], ...rows];
  },
};
