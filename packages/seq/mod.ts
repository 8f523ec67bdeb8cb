/**
 * Sequence files in and out: FASTA, GenBank and GFF3, told by content, gzipped or not.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseSequenceFile, residuesToText, reverseComplement, translate } from "@camlhmp/seq";
 *
 * const { records: [gene] } = parseSequenceFile(">gene on the minus strand\nttatttcat\n", "a.fa");
 * assert(gene?.id === "gene");
 * assert.equal(residuesToText(translate(reverseComplement(gene.residues))), "MK*");
 * ```
 *
 * @module
 */
export { formatFasta } from "./format_fasta.ts";
export { type LocationPart, parseLocation } from "./parse_location.ts";
export { parseSequenceFile, type SequenceFile } from "./parse_sequence_file.ts";
export { asAssembly, readAssembly, readSequenceBytes, readSequenceFile } from "./read_sequences.ts";
export {
  type Feature,
  residuesToText,
  type SequenceRecord,
  sliceSpan,
  type Span,
  type Strand,
  textToResidues,
} from "./record.ts";
export { reverseComplement } from "./reverse_complement.ts";
export { type SequenceFormat, sniffFormat } from "./sniff_format.ts";
export { translate } from "./translate.ts";
