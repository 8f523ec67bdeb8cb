import type { LocusSchema } from "@camlhmp/schema";
import type { LocusEvidence } from "./evidence.ts";
import { absentGenes, findGenes, scarceGenes } from "./find_genes.ts";

/**
 * The genes for which a short fragment, or a match outside any ORF, could change the verdict. A
 * search that has looked only at likely places must seek these in the whole sample.
 */
export function genesToSeek(schema: LocusSchema, evidence: LocusEvidence): string[] {
  const { complete, withOrfs } = findGenes(schema, evidence);
  if (complete.genes.length === 0) return [];
  return [...new Set([...scarceGenes(schema, complete), ...absentGenes(schema, withOrfs)])];
}
