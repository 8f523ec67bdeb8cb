/** Python camlhmp's commands on BLAST+, against the bare searches that they wrap. */
import { join } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";
import { formatFasta, readSequenceFile } from "@camlhmp/seq";
import { CAMLHMP, compare, CORPUS, reportRatio, shell } from "./measure.ts";

const BARE = 'gzip -dc "$1" | blastn -query "$2" -subject -';
const BARE_FOR_EACH = 'for subject in "$2"/*; do blastn -query "$1" -subject "$subject"; done';
const SAMPLES = [
  ["blast-targets", "sccmec", "N315.fasta.gz"],
  ["blast-regions", "pasty", "O5-GCF_000006765.fna.gz"],
] as const;

const schemaFile = (schema: string, file: string): string =>
  join(CORPUS, "blast/schemas", schema, file);

await withScratchFolder(async (scratch) => {
  const common = ["--engine", "blast", "--force", "-o", join(scratch, "out")];
  for (const [command, schema, name] of SAMPLES) {
    const sample = join(CORPUS, "blast/assemblies", name);
    const targets = schemaFile(schema, "targets.fasta");
    const files = ["-i", sample, "-y", schemaFile(schema, "schema.yaml"), "-t", targets];
    const { ours, bare } = await compare(
      { ours: [CAMLHMP, command, ...files, ...common], bare: shell(BARE, sample, targets) },
      11,
    );
    reportRatio(`${command}, ${schema}: time over bare blastn`, ours, bare, { atMost: 1.7 });
  }

  const references = schemaFile("sccmec-partial", "targets.fasta");
  const byId = Map.groupBy((await readSequenceFile(references)).records, ({ id }) => id);
  const subjects = join(scratch, "subjects");
  writeFiles(
    subjects,
    [...byId].map(([name, records]) => ({ name, content: formatFasta(records) })),
  );
  const { ours, bare } = await compare({
    ours: [CAMLHMP, "blast-thresholds", "-i", references, "--increment", "1", ...common],
    bare: shell(BARE_FOR_EACH, references, subjects),
  }, 5);
  reportRatio("blast-thresholds: time over one search for each", ours, bare, { atMost: 2 });
});
