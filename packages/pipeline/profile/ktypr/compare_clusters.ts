import type { ClusterGene, ClusterPiece } from "@camlhmp/classifier/profile";
import { builtinEngine } from "@camlhmp/engine-builtin";
import { type ClusterLink, comparisonPage } from "@camlhmp/report/profile";
import type { ProfileSchema } from "@camlhmp/schema";
import { besideSchema, type LoadedSchema } from "../../load_schema.ts";
import { readReference, type Reference } from "../read_reference.ts";
import type { SampleSearch } from "../search_sample.ts";
import { geneBehind } from "./cluster_genbank.ts";

const MIN_IDENTITY = 30;
const MAX_EVALUE = 1e-5;
/** Of the shorter of two genes. */
const MIN_ALIGNED_SHARE = 0.5;

function piecesOf({ contigs, genes }: Reference): ClusterPiece[] {
  return contigs.map(({ id, length }, contigIndex) => ({
    ...{ contig: id, contigIndex, contigLength: length, start: 1, end: length },
    reachesContigEnd: false,
    genes: genes.filter(({ place }) => place!.contigIndex === contigIndex)
      .map(({ id, place }) => ({ ...place!, target: id })),
  }));
}

/** Links each of the sample's genes to the reference's gene that its protein aligns with best. */
async function linkGenes(
  search: SampleSearch,
  { records }: Reference,
  theirs: readonly ClusterPiece[],
): Promise<ClusterLink[]> {
  const ours = search.verdict.cluster.flatMap((piece) =>
    piece.genes.map((gene) => ({ id: "", gene, residues: geneBehind(search, piece, gene).protein }))
  );
  const hits = await builtinEngine.prepare(ours, "tblastn").search(records);
  const links = new Map<ClusterGene, ClusterLink>();
  for (const hit of hits.toSorted((a, b) => b.bitscore - a.bitscore)) {
    const from = ours[hit.queryIndex]!.gene;
    const [left, right] = [Math.min(hit.sstart, hit.send), Math.max(hit.sstart, hit.send)];
    const to = theirs[hit.subjectIndex]!.genes.find(({ start, end }) =>
      Math.min(end, right) - Math.max(start, left) >
        MIN_ALIGNED_SHARE * Math.min(end - start, from.end - from.start)
    );
    if (!to || hit.pident < MIN_IDENTITY || hit.evalue > MAX_EVALUE || links.has(from)) continue;
    links.set(from, { from, to, identity: hit.pident });
  }
  return [...links.values()];
}

/** The page of a sample's cluster above its type's reference, or a warning of why there is none. */
export async function compareClusters(
  loaded: LoadedSchema<ProfileSchema>,
  id: string,
  search: SampleSearch,
  warn: (message: string) => void,
): Promise<string | undefined> {
  const { verdict } = search;
  const type = loaded.schema.types.find(({ name }) => name === verdict.types[0]?.name);
  if (!type?.reference || verdict.status === "untyped" || verdict.cluster.length === 0) {
    const cause = verdict.status === "untyped"
      ? "it has no type"
      : type?.reference
      ? "its proteins have no positions"
      : `the schema has no reference for ${type?.name}`;
    warn(`${id}: no cluster comparison, since ${cause}`);
    return undefined;
  }
  const reference = await readReference(besideSchema(loaded, type.reference), warn);
  const pieces = piecesOf(reference);
  const links = await linkGenes(search, reference, pieces);
  return comparisonPage({ sample: id, verdict, reference: pieces, links }).text;
}
