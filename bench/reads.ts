/**
 * Speed and memory of the reads mode on a million pairs: `deno run -A bench/reads.ts [FOLDER]`.
 * FOLDER keeps the simulated reads and the imported schema for the next run. Bare BWA takes minutes;
 * `--no-baseline` leaves it out, and `--no-tenfold` the run with ten times the reads.
 */
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { withScratchFolder } from "@camlhmp/engine/process";
import { pathKind } from "@camlhmp/io";
import { loadSchema, requireKind } from "../packages/pipeline/load_schema.ts";
import { prepareIndex } from "../packages/pipeline/reads/reads_index.ts";
import { CAMLHMP, compare, CORPUS, measure, report, reportRatio, shell } from "./measure.ts";

const RUN = "genome-12F";

const { values: flags, positionals: [kept] } = parseArgs({
  args: Deno.args,
  options: { "no-baseline": { type: "boolean" }, "no-tenfold": { type: "boolean" } },
  allowPositionals: true,
});

async function simulatedReads(folder: string): Promise<string[]> {
  const reads = [1, 2].map((mate) => join(folder, `${RUN}_R${mate}.fastq.gz`));
  if (reads.every((path) => pathKind(path) === "file")) return reads;
  const [, seed, , components] = Deno.readTextFileSync(join(CORPUS, "reads/mixtures.tsv"))
    .split("\n").find((line) => line.startsWith(`${RUN}\t`))!.split("\t");
  const script = 'cd "$1/reads" && ../../tools/simulate-reads "$2" "$3" $4';
  await measure(shell(script, CORPUS, join(folder, RUN), seed!, components!));
  return reads;
}

async function importedSchema(folder: string): Promise<string> {
  const schema = join(folder, "schema");
  if (pathKind(schema) === "folder") return schema;
  const cost = await measure([
    CAMLHMP,
    "import",
    "serocall",
    join(CORPUS, "reads/db"),
    "-o",
    schema,
  ]);
  report("import and index, seconds", cost.seconds, { atMost: 300 });
  return schema;
}

async function benchmark(folder: string): Promise<void> {
  Deno.mkdirSync(folder, { recursive: true });
  Deno.env.set("CAML_CACHE", join(folder, "cache"));
  const [reads, schema] = [await simulatedReads(folder), await importedSchema(folder)];
  const index = await prepareIndex(requireKind(await loadSchema(schema), "reads"), {
    log: console,
  });
  const serocall = [CAMLHMP, "serocall", "--schema", schema, "-t", "2", "-o", join(folder, RUN)];

  const { ours, gzip } = await compare({
    ours: [...serocall, ...reads],
    gzip: ["gzip", "-dc", ...reads],
  }, 3);
  reportRatio("camlhmp serocall / gzip -dc", ours, gzip);
  report("peak memory, MB", ours.megabytes, { atMost: 800 });
  if (!flags["no-tenfold"]) {
    const script =
      'ten() { for _ in {1..10}; do cat "$1"; done; }; "${@:3}" <(ten "$1") <(ten "$2")';
    const { megabytes } = await measure(shell(script, ...reads, ...serocall));
    const detail = `${megabytes.toFixed(0)} MB`;
    report("memory, ten times the reads / once", megabytes / ours.megabytes, {
      atMost: 1.5,
      detail,
    });
  }
  if (!flags["no-baseline"]) {
    const bare = await measure(["bwa", "mem", "-t", "2", join(index, "bwa"), ...reads]);
    reportRatio("bwa mem -t 2 / camlhmp serocall", bare, ours, { atLeast: 8 });
  }
}

await (kept ? benchmark(resolve(kept)) : withScratchFolder(benchmark));
