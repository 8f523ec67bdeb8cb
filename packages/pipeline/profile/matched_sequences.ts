import type { Gene } from "@camlhmp/classifier/profile";
import type { OutputFile } from "@camlhmp/io";
import { formatFasta, sliceSpan } from "@camlhmp/seq";
import type { SampleSearch } from "./search_sample.ts";

function describe({ id, place }: Gene): string {
  const where = place && `${place.contig}:${place.start}-${place.end}(${place.strand})`;
  return [id, where].filter(Boolean).join(" ");
}

/**
 * The targets that were found, as proteins in `.matches.faa`, and in `.matches.fasta` as the sample
 * has them: DNA, unless it is proteins.
 */
export function matchedSequences({ verdict, hits, records }: SampleSearch): OutputFile[] {
  const matches = verdict.targets.filter(({ state }) => state === "found" || state === "split")
    .flatMap(({ name, genes }) =>
      genes.map(({ id, place }) =>
        hits.find(({ target, gene }) => target === name && gene.id === id && gene.place === place)!
      )
    );
  const proteins = matches.map(({ target, gene }) => (
    { id: target, description: describe(gene), residues: gene.protein }
  ));
  const asGiven = matches.map(({ gene: { place } }, at) => {
    const contig = place && records[place.contigIndex];
    return { ...proteins[at]!, ...contig && { residues: sliceSpan(contig.residues, place) } };
  });
  return [
    { name: ".matches.fasta", content: formatFasta(asGiven) },
    { name: ".matches.faa", content: formatFasta(proteins) },
  ];
}
