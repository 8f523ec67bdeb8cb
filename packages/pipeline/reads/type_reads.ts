import { classifyReads, type ReadsVerdict } from "@camlhmp/classifier/reads";
import { formatCalls, formatCounts } from "@camlhmp/report/reads";
import type { ReadsSchema } from "@camlhmp/schema";
import { readFastq } from "@camlhmp/seq/fastq";
import type { SampleSource } from "../sample.ts";
import { gatherEvidence } from "./gather_evidence.ts";
import type { ReadsIndex } from "./reads_index.ts";

/** Types one or two files of reads, and gives the verdict and the text of SeroCall's two files. */
export async function typeReads(
  schema: ReadsSchema,
  index: ReadsIndex,
  { name, files }: SampleSource,
  run: { threads: number; signal?: AbortSignal },
): Promise<{ verdict: ReadsVerdict; calls: string; counts: string }> {
  const options = { ...run, paired: files.length === 2 };
  const evidence = await gatherEvidence(schema, index, readFastq(files), options);
  const verdict = classifyReads(schema, index, evidence);
  return {
    verdict,
    calls: formatCalls(evidence.pairs, verdict.abundances),
    counts: formatCounts(name, evidence.pairs, evidence.bins),
  };
}
