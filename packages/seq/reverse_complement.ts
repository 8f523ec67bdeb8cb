const BASES = "ACGTURYKMBVDH";
const PARTNERS = "TGCAAYRMKVBHD";
const COMPLEMENT = Uint8Array.from({ length: 256 }, (_, byte) => {
  const index = BASES.indexOf(String.fromCharCode(byte));
  return index < 0 ? byte : PARTNERS.charCodeAt(index);
});

/** The other strand of upper-case DNA, IUPAC codes included. */
export function reverseComplement(bases: Uint8Array): Uint8Array {
  const other = new Uint8Array(bases.length);
  for (let from = bases.length - 1, to = 0; from >= 0; from--, to++) {
    other[to] = COMPLEMENT[bases[from]!]!;
  }
  return other;
}
