import { InputError } from "@camlhmp/io";
import { readSequenceFile, type SequenceRecord } from "@camlhmp/seq";
import { genesOfAnnotation } from "./genes/genes_of_annotation.ts";
import type { SampleGenes } from "./genes/sample_genes.ts";

/** A type's reference cluster. */
export interface Reference extends SampleGenes {
  readonly records: readonly SequenceRecord[];
}

/** The qualifiers that name a gene on a map, best first. The first gives its profile. */
const NAMED_BY = ["hmm_id", "gene", "locus_tag"];

/** Reads a reference cluster, which must be annotated GenBank. */
export async function readReference(
  path: string,
  warn: (message: string) => void,
): Promise<Reference> {
  const { records } = await readSequenceFile(path, { features: true });
  const { contigs, genes } = genesOfAnnotation(records, path, warn, NAMED_BY);
  if (genes.length > 0) return { records, contigs, genes };
  throw new InputError(path, "a reference cluster must be GenBank with CDS features");
}
