import { type Hit, subjectSpan } from "@camlhmp/engine";
import { residuesToText, type SequenceRecord, sliceSpan, translate } from "@camlhmp/seq";

/** The hit that a reference would have if it ran, with no gap, to both its ends. */
function stretched(hit: Hit): Hit {
  const { qstart, qend, qlen, sstart, send } = hit;
  const codon = sstart <= send ? 3 : -3;
  const ends = { sstart: sstart - codon * (qstart - 1), send: send + codon * (qlen - qend) };
  const perfect = { pident: 100, qcovs: 100, length: qlen, nident: qlen, mismatch: 0, gapopen: 0 };
  return { ...hit, ...ends, ...perfect, qstart: 1, qend: qlen };
}

/**
 * `tblastn` masks low-complexity stretches, and stops short of one at a protein's end, so an exact
 * allele would be called new. The function that this gives reads such hits out to their ends, and
 * adds a whole hit for each allele that the sample spells exactly.
 */
export function exactAlleleFinder(
  alleles: readonly SequenceRecord[],
): (hits: readonly Hit[], contigs: readonly SequenceRecord[]) => Hit[] {
  let bySequence: Map<string, number[]> | undefined;
  return (hits, contigs) => {
    const key = (hit: Hit): string => `${hit.queryIndex} ${hit.subjectIndex} ${hit.sstart}`;
    const isWhole = ({ qstart, qend, qlen }: Hit): boolean => qend - qstart + 1 === qlen;
    const all = [...hits];
    const known = new Set(hits.filter(isWhole).map(key));
    for (const hit of hits.filter((hit) => !isWhole(hit) && hit.nident === hit.length)) {
      const whole = stretched(hit);
      const span = subjectSpan(whole);
      if (span.start < 1 || span.end > hit.slen) continue;
      const protein = translate(sliceSpan(contigs[hit.subjectIndex]!.residues, span));
      bySequence ??= Map.groupBy(
        alleles.keys(),
        (index) => residuesToText(alleles[index]!.residues),
      );
      for (const queryIndex of bySequence.get(residuesToText(protein)) ?? []) {
        const exact = { ...whole, queryIndex, qseqid: alleles[queryIndex]!.id };
        if (!known.has(key(exact))) all.push(exact);
        known.add(key(exact));
      }
    }
    return all.sort((a, b) => a.queryIndex - b.queryIndex);
  };
}
