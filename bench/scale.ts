/** How `camlhmp type` grows with the samples, the size of an assembly, and its contigs. */
import { join } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";
import { formatFasta, readAssembly, type SequenceRecord } from "@camlhmp/seq";
import { CAMLHMP, compare, CORPUS, type Cost, report, reportRatio } from "./measure.ts";

const GENOME = join(CORPUS, "blast/assemblies/N315.fasta.gz");
const SCHEMA = join(CORPUS, "blast/schemas/sccmec");
const MAX_MEGABYTES = 600;
/** The embedded aligner needs many samples to show a trend; BLAST+ is too slow for as many. */
const FEWER_SAMPLES = { builtin: 200, blast: 10 };

function sheet(count: number): string {
  return `sample\tfasta\n${Array.from({ length: count }, (_, n) => `s${n}\t${GENOME}\n`).join("")}`;
}

function cut({ residues }: SequenceRecord, pieces: number): SequenceRecord[] {
  const size = Math.floor(residues.length / pieces);
  return Array.from(
    { length: pieces },
    (_, n) => ({ id: `contig_${n}`, residues: residues.subarray(n * size, (n + 1) * size) }),
  );
}

/** Types a small and a tenfold input, each a sample sheet or an assembly, and reports the growth. */
function tenfold(
  engine: string,
  what: string,
  ...contents: (string | Uint8Array)[]
): Promise<Cost> {
  return withScratchFolder(async (scratch) => {
    writeFiles(scratch, contents.map((content, n) => ({ name: `input${n}`, content })));
    const type = (input: string): string[] => [
      ...[CAMLHMP, "type", "--schema", SCHEMA, "--engine", engine, "--jobs", "2", "--force"],
      ...["-o", join(scratch, `out-${input}`), join(scratch, input)],
    ];
    const rounds = typeof contents[0] === "string" ? 1 : 3;
    const { small, large } = await compare(
      { small: type("input0"), large: type("input1") },
      rounds,
    );
    reportRatio(`${engine}: time for ten times ${what}`, large, small, { atMost: 10 });
    const detail = `${small.megabytes.toFixed(0)} MB for the smaller`;
    report(`${engine}: its peak memory, MB`, large.megabytes, { atMost: MAX_MEGABYTES, detail });
    return large;
  });
}

function copies(count: number, records: SequenceRecord[]): Uint8Array {
  return formatFasta(Array(count).fill(records).flat().map((r, n) => ({ ...r, id: `c${n}` })), 80);
}

const genome = (await readAssembly(GENOME))[0]!;
const draft = cut(genome, 5000);
for (const [engine, fewer] of Object.entries(FEWER_SAMPLES)) {
  const { seconds } = await tenfold(engine, `${fewer} samples`, sheet(fewer), sheet(10 * fewer));
  report(
    `${engine}: core-hours for a million such genomes`,
    2 * seconds / (10 * fewer) * 1e6 / 3600,
  );
  await tenfold(engine, "a 2.8 Mb assembly", copies(1, [genome]), copies(10, [genome]));
  await tenfold(engine, "5,000 contigs", copies(1, draft), copies(10, draft));
}
