/**
 * `camlhmp type` with the embedded aligner, against bare BLAST+ and bare gzip on two cores.
 *
 *     deno run --allow-all bench/aligner.ts [batch] [cold] [alleles] [repeats]
 */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { builtinEngine } from "@camlhmp/engine-builtin";
import { readSequenceFile, residuesToText, textToResidues } from "@camlhmp/seq";
import { CAMLHMP, compare, CORPUS, report, reportRatio, shell } from "./measure.ts";

const JOBS = 2;
const MAX_MEGABYTES = 600;
const GENOMES = {
  pasty: [
    "O1-GCF_000504045",
    "O11-GCF_001444955",
    "O15-GCF_001444865",
    "O2-GCF_029857015",
    "O5-GCF_000006765",
  ]
    .map((name) => `${name}.fna.gz`),
  sccmec: ["N315.fasta.gz", "usa300_contigs.fasta.gz", "type-XI-FR821779.fasta.gz"],
  pbptyper: ["SRR2912551.fna.gz"],
};
type Schema = keyof typeof GENOMES;

const scratch = Deno.makeTempDirSync();
const schemaPath = (schema: Schema): string => join(CORPUS, "blast/schemas", schema);

/** The corpus has few whole genomes, so they are linked in turn under new names. */
function samplesOf(schema: Schema, count: number): string[] {
  const folder = Deno.makeTempDirSync({ dir: scratch });
  return Array.from({ length: count }, (_, at) => {
    const path = join(folder, `sample${at}.fna.gz`);
    symlinkSync(
      join(CORPUS, "blast/assemblies", GENOMES[schema][at % GENOMES[schema].length]!),
      path,
    );
    return path;
  });
}

async function race(schema: Schema, count: number, rounds: number, atLeast: number): Promise<void> {
  const samples = samplesOf(schema, count);
  const forEach = (script: string): string[] =>
    shell(
      `printf '%s\\0' "\${@:2}" | xargs -0 -n 1 -P ${JOBS} sh -c '${script}' "$1"`,
      join(schemaPath(schema), "targets.fasta"),
      ...samples,
    );
  const tool = schema === "pbptyper" ? "tblastn" : "blastn";
  const flags = ["--engine", "builtin", "--jobs", `${JOBS}`, "--force", "-o", join(scratch, "out")];
  const { blast, gzip, camlhmp } = await compare({
    blast: forEach(`gzip -dc "$1" | ${tool} -query "$0" -subject - -outfmt 6`),
    gzip: forEach('gzip -dc "$1"'),
    camlhmp: [CAMLHMP, "type", "--schema", schemaPath(schema), ...flags, ...samples],
  }, rounds);
  const what = `${schema}, ${count === 1 ? "one genome" : `${count} genomes`}`;
  reportRatio(`${what}: ${tool} / camlhmp`, blast, camlhmp, { atLeast });
  reportRatio(`${what}: camlhmp / gzip -dc`, camlhmp, gzip);
  report(`${what}: peak MB`, camlhmp.megabytes, { atMost: MAX_MEGABYTES });
}

/** With target and sample both four times as long, linear time is 4 times, and quadratic 16. */
async function repeats(): Promise<void> {
  const { records } = await readSequenceFile(join(schemaPath("pasty"), "targets.fasta"));
  const dna = residuesToText(records[0]!.residues);
  const cases = [
    ["poly-A", "blastn", "A", "A"],
    ["tandem repeat of 7", "blastn", dna.slice(0, 7), dna.slice(0, 7)],
    ["tandem repeat of 60", "blastn", dna.slice(0, 60), dna.slice(0, 60)],
    ["poly-K", "tblastn", "K", "A"],
    ["tandem repeat of 9 residues", "tblastn", "MKWDEHFCY", "ATGAAATGGGATGAACATTTTTGCTAT"],
  ] as const;
  for (const [name, tool, targetUnit, sampleUnit] of cases) {
    const seconds = async (scale: number): Promise<number> => {
      const repeated = (unit: string, length: number) => [
        { id: name, residues: textToResidues(unit.repeat(scale * length / unit.length)) },
      ];
      const target = repeated(targetUnit, tool === "blastn" ? 5000 : 500);
      const sample = repeated(sampleUnit, tool === "blastn" ? 500_000 : 15_000);
      const started = performance.now();
      await builtinEngine.prepare(target, tool).search(sample);
      return (performance.now() - started) / 1000;
    };
    await seconds(1);
    const [small, large] = [await seconds(1), await seconds(4)];
    const detail = `${large.toFixed(2)} s / ${small.toFixed(2)} s`;
    report(`${name}: time at 4 times the size`, large / small, { atMost: 8, detail });
  }
}

const PARTS: Record<string, () => Promise<void>> = {
  async batch() {
    for (const schema of ["pasty", "sccmec"] as const) await race(schema, 40, 3, 4);
  },
  async cold() {
    for (const schema of ["pasty", "sccmec"] as const) await race(schema, 1, 7, 1);
  },
  alleles: () => race("pbptyper", 1, 3, 30),
  repeats,
};

try {
  for (const part of Deno.args.length > 0 ? Deno.args : Object.keys(PARTS)) await PARTS[part]!();
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
