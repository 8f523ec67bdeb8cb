import { classifyReads } from "@camlhmp/classifier/reads";
import { type Hit, subjectSpan } from "@camlhmp/engine";
import { builtinEngine } from "@camlhmp/engine-builtin";
import type { ReadsSchema } from "@camlhmp/schema";
import { formatFasta, readAssembly, type SequenceRecord, sliceSpan } from "@camlhmp/seq";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";
import type { Typing } from "../mode.ts";
import { gatherEvidence } from "./gather_evidence.ts";
import type { ReadsIndex } from "./reads_index.ts";
import { COPY_DEPTH, shred } from "./shred.ts";

const MIN_MATCH_IDENTITY = 90;

/** The hits, best first, that are not mostly another copy of what a better one has. */
function withoutCopies(hits: readonly Hit[]): Hit[] {
  const kept: Hit[] = [];
  for (const hit of hits.toSorted((a, b) => b.bitscore - a.bitscore)) {
    const overlap = ({ qstart, qend }: Hit) =>
      Math.min(qend, hit.qend) - Math.max(qstart, hit.qstart);
    if (kept.every((better) => overlap(better) < hit.length / 2)) kept.push(hit);
  }
  return kept;
}

/** The assembly's own sequence along a type's reference locus. */
async function matchesOf(
  loaded: LoadedSchema<ReadsSchema>,
  type: string,
  contigs: readonly SequenceRecord[],
): Promise<SequenceRecord[]> {
  const { locus } = loaded.schema.types.find(({ name }) => name === type)!;
  const searcher = builtinEngine.prepare(await readAssembly(besideSchema(loaded, locus)), "blastn");
  const hits = await searcher.search(contigs, { minIdentity: MIN_MATCH_IDENTITY });
  return withoutCopies(hits).sort((a, b) => a.qstart - b.qstart).map((hit) => {
    const span = subjectSpan(hit);
    const place = `${hit.sseqid}:${span.start}-${span.end}(${span.strand})`;
    const description = `${place} ${type}:${hit.qstart}-${hit.qend} identity=${hit.pident}`;
    return {
      id: type,
      description,
      residues: sliceSpan(contigs[hit.subjectIndex]!.residues, span),
    };
  });
}

/** Types an assembly by cutting it into reads. */
export async function typeAssembly(
  loaded: LoadedSchema<ReadsSchema>,
  index: ReadsIndex,
  contigs: readonly SequenceRecord[],
  run: { threads: number; signal?: AbortSignal },
): Promise<Typing> {
  const { schema } = loaded;
  const pieces = contigs.map((contig) => [shred(contig)]);
  const evidence = await gatherEvidence(schema, index, pieces, { ...run, paired: false });
  const verdict = classifyReads(schema, index, evidence, { copyDepth: COPY_DEPTH });
  const found = verdict.status === "untyped" ? [] : verdict.tracks;
  const matches = await Promise.all(
    found.map(({ reference }) => matchesOf(loaded, reference, contigs)),
  );
  return { verdict, files: [{ name: ".matches.fasta", content: formatFasta(matches.flat()) }] };
}
