import type { Hit } from "@camlhmp/engine";
import type { SequenceRecord } from "@camlhmp/seq";
import type { RawHit } from "./aligner.ts";

/** BLAST shows smaller E-values as 0. */
const LEAST_EVALUE = 1e-180;

/** The whole percent of a target that its hits span, rounded as BLAST's `qcovs` is. */
function coverageOf(hits: readonly RawHit[], qlen: number): number {
  let [covered, reached] = [0, 0];
  for (const { qstart, qend } of hits.toSorted((a, b) => a.qstart - b.qstart)) {
    covered += Math.max(0, qend - Math.max(reached, qstart - 1));
    reached = Math.max(reached, qend);
  }
  const percent = 100 * covered / qlen;
  return Math.floor(percent < 99 ? percent + 0.5 : percent);
}

const strongestFirst = (a: RawHit, b: RawHit): number =>
  a.evalue - b.evalue || b.bitscore - a.bitscore || b.subjectIndex - a.subjectIndex ||
  Math.min(a.sstart, a.send) - Math.min(b.sstart, b.send) || a.qstart - b.qstart;

/** Completes hits, and puts them in BLAST's order: by target, the best contig first, by score. */
export function hitTable(
  hits: RawHit[],
  targets: readonly SequenceRecord[],
  contigs: readonly SequenceRecord[],
): Hit[] {
  hits.sort((a, b) => a.queryIndex - b.queryIndex || strongestFirst(a, b));
  const pairs = Map.groupBy(hits, (hit) => hit.queryIndex * contigs.length + hit.subjectIndex);
  return [...pairs.values()].flatMap((pair) => {
    const [target, contig] = [targets[pair[0]!.queryIndex]!, contigs[pair[0]!.subjectIndex]!];
    const qcovs = coverageOf(pair, target.residues.length);
    return pair.map((hit): Hit => ({
      qseqid: target.id,
      sseqid: contig.id,
      pident: Number((100 * hit.nident / hit.length).toFixed(3)),
      qcovs,
      qlen: target.residues.length,
      slen: contig.residues.length,
      ...hit,
      evalue: hit.evalue < LEAST_EVALUE ? 0 : Number(hit.evalue.toPrecision(3)),
    }));
  });
}
