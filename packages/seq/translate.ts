/** The bacterial genetic code (table 11), for codons in the order AAA, AAC, AAG, AAT, ACA, ... */
const GENETIC_CODE = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";
/** A letter's place here is its set of bases, with bits for A, C, G and T. */
const IUPAC_BY_MASK = "-ACMGRSVTWYHKDBN";
const UNKNOWN = "X".charCodeAt(0);

const BASE_MASK = Uint8Array.from(
  { length: 256 },
  (_, byte) => Math.max(0, IUPAC_BY_MASK.indexOf(String.fromCharCode(byte))),
);

/** The amino acid on which all readings of a codon of three masks agree, else X. */
function aminoAcidOf(masks: number): number {
  let agreed = 0;
  for (let codon = 0; codon < 64; codon++) {
    const needed = (256 << (codon >> 4)) | (16 << ((codon >> 2) & 3)) | (1 << (codon & 3));
    if ((masks & needed) !== needed) continue;
    if (agreed && agreed !== GENETIC_CODE.charCodeAt(codon)) return UNKNOWN;
    agreed = GENETIC_CODE.charCodeAt(codon);
  }
  return agreed || UNKNOWN;
}

/** Filled as codons are met, so that loading the module costs nothing. */
const AMINO_ACIDS = new Uint8Array(4096);

/** Translates from the first base. A stop is `*`, and an uncertain codon `X`. */
export function translate(bases: Uint8Array): Uint8Array {
  const protein = new Uint8Array(Math.floor(bases.length / 3));
  for (let at = 0, from = 0; at < protein.length; at++, from += 3) {
    const masks = (BASE_MASK[bases[from]!]! << 8) | (BASE_MASK[bases[from + 1]!]! << 4) |
      BASE_MASK[bases[from + 2]!]!;
    protein[at] = AMINO_ACIDS[masks] ||= aminoAcidOf(masks);
  }
  return protein;
}
