/** An isolate may have this many substitutions of its own beside a site. */
const MAX_MISMATCHES = 2;

/**
 * The offset that decides between two alleles. Of several substitutions it is the one nearest the
 * middle, where the site is; the others are the references' own. Of a gap, it is where that starts.
 */
function decidingOffset(allele: string, other: string): number | undefined {
  const offsets = [...Array(allele.length).keys()].filter((at) => allele[at] !== other[at]);
  if (allele.length !== other.length) return offsets[0];
  const fromMiddle = (at: number): number => Math.abs(2 * at + 1 - allele.length);
  return offsets.sort((a, b) => fromMiddle(a) - fromMiddle(b))[0];
}

/** Whether a read has an allele without gaps, and with no mismatch at the `deciding` offsets. */
function has(read: string, allele: string, deciding: ReadonlySet<number | undefined>): boolean {
  for (let start = 0; start + allele.length <= read.length; start++) {
    let mismatches = 0;
    for (let at = 0; at < allele.length && mismatches <= MAX_MISMATCHES; at++) {
      if (read[start + at] !== allele[at]) mismatches += deciding.has(at) ? Infinity : 1;
    }
    if (mismatches <= MAX_MISMATCHES) return true;
  }
  return false;
}

/** The place of the one allele that a read has. An unclear or a third base at the site is none. */
export function readAllele(read: string, alleles: readonly string[]): number | undefined {
  const found = [...alleles.keys()].filter((at) => {
    const allele = alleles[at]!;
    return has(read, allele, new Set(alleles.map((other) => decidingOffset(allele, other))));
  });
  return found.length === 1 ? found[0] : undefined;
}
