import type { LocusSchema } from "@camlhmp/schema";
import type { Interval, LocusEvidence, LocusHit } from "./evidence.ts";
import type { FoundGene } from "./find_genes.ts";
import type { LocusContig, LocusFeature, LocusGene } from "./locus_verdict.ts";
import { byPosition, gapBetween, mergePlaces, nearTo, sizeOf } from "./places.ts";
import { hasIdentity, sitesOfHits } from "./sites.ts";

/** The bases on each side of a locus that are shown with it. */
export const FLANK = 1000;
/** Other ORFs are shown when they are longer than this. */
const SHORT_ORF = 200;

/** Rounded down, so that a figure under a threshold never prints as the threshold. */
const percent = (part: number, whole: number): number =>
  Math.min(100, Math.floor(1000 * part / whole) / 10);

export function featureOf(hit: LocusHit): LocusFeature {
  const { name, start, end, strand, matches, length, referenceLength } = hit;
  const figures = {
    identity: percent(matches, length),
    coverage: percent(length, referenceLength),
  };
  return { name, start, end, strand, ...figures };
}

function geneOf({ regions }: LocusSchema, found: FoundGene): LocusGene {
  const { hit, start, end, strand, state } = found;
  const region = regions.findIndex(({ genes }) => genes.includes(hit.name));
  return { ...featureOf(hit), start, end, strand, state, region };
}

function findInsertions(
  { insertionSequences, thresholds }: LocusSchema,
  { contigs, contigHits }: LocusEvidence,
  genes: readonly FoundGene[],
): LocusHit[] {
  const isNear = nearTo(genes, contigs, thresholds);
  const hits = contigHits.filter((hit) =>
    insertionSequences.includes(hit.name) && hit.bitscore >= thresholds.minBitscore &&
    hit.length >= thresholds.insertionMinLength &&
    hasIdentity(hit, thresholds.insertionMinIdentity) && isNear(hit)
  );
  return sitesOfHits(hits).map((site) => site.hits[0]!);
}

function wrapsRound(blocks: readonly Interval[], length: number, maxGap: number): boolean {
  return blocks.length > 1 && length - blocks.at(-1)!.end + blocks[0]!.start - 1 <= maxGap;
}

/** Compares ids as text, but their runs of digits as numbers. */
function byId(a: LocusContig, b: LocusContig): number {
  const [x, y] = [a, b].map(({ id }) => id.replace(/\d+/g, (digits) => digits.padStart(20, "0")));
  return Number(x! > y!) - Number(x! < y!) || a.index - b.index;
}

/** Each contig of the locus, with its genes, insertion sequences and other ORFs. */
export function layOutContigs(
  schema: LocusSchema,
  evidence: LocusEvidence,
  found: readonly FoundGene[],
): LocusContig[] {
  const maxGap = 2 * schema.thresholds.neighbourhood;
  const allInsertions = findInsertions(schema, evidence, found);
  const taken = new Set(found.map(({ site }) => site.orf));
  const indexes = new Set([...found, ...allInsertions].map(({ contigIndex }) => contigIndex));
  return [...indexes].map((index): LocusContig => {
    const { id, length } = evidence.contigs[index]!;
    const genes = found.filter(({ contigIndex }) => contigIndex === index);
    const insertions = allInsertions.filter(({ contigIndex }) => contigIndex === index);
    const blocks = mergePlaces(genes, maxGap);
    const otherOrfs = evidence.orfs.filter((orf) =>
      !taken.has(orf) && sizeOf(orf) > SHORT_ORF && blocks.some((b) => gapBetween(b, orf) < FLANK)
    );
    return {
      id,
      index,
      length,
      blocks: blocks.map(({ start, end }) => ({ start, end })),
      wraps: wrapsRound(blocks, length, maxGap),
      genes: genes.map((gene) => geneOf(schema, gene)).sort(byPosition),
      insertions: insertions.map(featureOf).sort(byPosition),
      otherOrfs: otherOrfs.map(({ start, end, strand }) => ({ start, end, strand })).sort(
        byPosition,
      ),
    };
  }).sort((a, b) => Number(a.genes.length === 0) - Number(b.genes.length === 0) || byId(a, b));
}
