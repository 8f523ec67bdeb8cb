import { basename } from "node:path";

const COMPRESSION = /\.(gz|bgz|bgzf|gzip|bz2|xz|zst|zip)$/i;
const READS = /\.(fastq|fq)$/i;
const SEQUENCES = /\.(fasta|fas?|fna|ffn|faa|fsa|fsa_nt|mfa|seq|gb|gbk|gbff?|genbank|gff3?)$/i;
const MATE = /^(.+)[_.](R?)([12])(_\d{3})?$/;

/** A file's name less its sequence and compression endings. */
export function sampleName(path: string): string {
  if (path === "-") return "stdin";
  const name = basename(path);
  return name.replace(COMPRESSION, "").replace(READS, "").replace(SEQUENCES, "") || name;
}

/** Whether a file is named as sequences or reads are. */
export function hasSequenceEnding(path: string): boolean {
  return [READS, SEQUENCES].some((ending) => ending.test(path.replace(COMPRESSION, "")));
}

export function hasCompressionEnding(path: string): boolean {
  return COMPRESSION.test(path);
}

/** For reads named `_R1`, `_1` or `_R1_001`: the sample, which mate, and what both mates share. */
export function mateOf(path: string): { sample: string; mate: number; pair: string } | undefined {
  if (!READS.test(path.replace(COMPRESSION, ""))) return undefined;
  const [, sample, letter, mate, chunk] = MATE.exec(sampleName(path)) ?? [];
  if (!sample) return undefined;
  const folder = path.slice(0, -basename(path).length);
  return { sample, mate: Number(mate), pair: [folder, sample, letter, chunk].join("\0") };
}
