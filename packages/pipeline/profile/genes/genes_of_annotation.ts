import { concatBytes, InputError } from "@camlhmp/io";
import {
  type Feature,
  type LocationPart,
  parseLocation,
  type SequenceRecord,
  sliceSpan,
  textToResidues,
  translate,
} from "@camlhmp/seq";
import { contigsOf, placeOn, type SampleGenes, spanOf, withoutStop } from "./sample_genes.ts";

function qualifier({ qualifiers }: Feature, ...names: string[]): string | undefined {
  return names.map((wanted) => qualifiers.find(([name]) => name === wanted)?.[1])
    .find((value) => value !== undefined);
}

function proteinOf(feature: Feature, parts: LocationPart[], bases: Uint8Array): Uint8Array {
  const given = qualifier(feature, "translation")?.replace(/[^a-z*]/gi, "");
  if (given) return textToResidues(given);
  const skipped = Number(qualifier(feature, "codon_start") ?? 1) - 1;
  return translate(concatBytes(parts.map((part) => sliceSpan(bases, part))).subarray(skipped));
}

/** Annotators mark a gene that a contig's end cuts as pseudo too, though it may be sound. */
function isBroken(feature: Feature, { openStart, openEnd }: LocationPart): boolean {
  return qualifier(feature, "pseudo", "pseudogene") !== undefined && !openStart && !openEnd;
}

/** The CDS features of GenBank records, named by the first of the qualifiers `namedBy` they have. */
export function genesOfAnnotation(
  records: readonly SequenceRecord[],
  source: string,
  warn: (message: string) => void,
  namedBy: readonly string[] = ["locus_tag", "protein_id"],
): SampleGenes {
  const contigs = contigsOf(records);
  const genes = records.flatMap(({ id, residues, features = [] }, index) =>
    features.filter(({ key }) => key === "CDS").flatMap((feature) => {
      const parts = parseLocation(feature.location);
      if (!parts) {
        warn(`${source}: left out a CDS of ${id}, since "${feature.location}" cannot be read`);
        return [];
      }
      if (parts.some(({ end }) => end > residues.length)) {
        const reason = `the CDS ${feature.location} lies past the end of ${id}`;
        throw new InputError(source, `${reason}, which has ${residues.length} bases`);
      }
      const span = spanOf(parts);
      if (isBroken(feature, span)) return [];
      const protein = withoutStop(proteinOf(feature, parts, residues));
      return { id: qualifier(feature, ...namedBy), place: placeOn(contigs, index, span), protein };
    })
  );
  return { contigs, genes };
}
