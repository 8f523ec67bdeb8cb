import { type Marker, NO_WORD, WORD_LENGTH } from "@camlhmp/classifier/reads";
import type { Finding, Path, ReadsSchema } from "@camlhmp/schema";
import type { LoadedSchema } from "../load_schema.ts";
import { findMarkers } from "./find_markers.ts";
import { indexWords } from "./index_words.ts";
import { readReferences } from "./read_references.ts";
import { unusableLoci } from "./reads_index.ts";

/** Fewer words of its own than this are about five substitutions, which any isolate may have. */
const FEW_WORDS = 5 * WORD_LENGTH;

const warning = (message: string, ...path: Path): Finding => ({
  severity: "warning",
  message,
  path,
});

function idleSites({ sites }: ReadsSchema, markers: readonly Marker[]): Finding[] {
  return [...sites.keys()].filter((site) => !markers.some((marker) => marker.site === site))
    .map((site) =>
      warning("the loci do not differ at this site, so it is not used", "sites", site)
    );
}

/** How many words of a locus another lacks, counted no further than `FEW_WORDS`. */
function ownWords(words: Int32Array, other: ReadonlySet<number>): number {
  let own = 0;
  for (const word of words) {
    if (word !== NO_WORD && !other.has(word) && ++own === FEW_WORDS) break;
  }
  return own;
}

/** Pairs of types, outside any one group, that little or nothing tells apart. */
function closePairs(
  { types, groups }: ReadsSchema,
  loci: readonly Int32Array[],
  markers: readonly Marker[],
): Finding[] {
  const wordSets = loci.map((words) => new Set(words));
  const faultOf = (a: number, b: number): string | undefined => {
    const shared = markers.filter(({ family }) => family.includes(a) && family.includes(b));
    if (shared.length > 0) {
      const differ = shared.some(({ alleles }) =>
        alleles.some((allele) => allele.types.includes(a) !== allele.types.includes(b))
      );
      return differ ? undefined : "are linked by sites, but no site tells them apart";
    }
    const own = [ownWords(loci[a]!, wordSets[b]!), ownWords(loci[b]!, wordSets[a]!)];
    if (Math.max(...own) === 0) return "have the same locus, so nothing tells them apart";
    if (Math.max(...own) < FEW_WORDS) return "differ by a few bases, and no site says which matter";
    if (Math.min(...own) === 0) return "cannot be seen in one mixture: one locus holds the other";
  };
  return types.flatMap(({ name }, b) =>
    types.slice(0, b).flatMap(({ name: earlier }, a) => {
      const grouped = groups.some((g) => g.types.includes(name) && g.types.includes(earlier));
      const fault = !grouped && faultOf(a, b);
      const advice = "add a site, or put them in a group";
      return fault ? [warning(`"${earlier}" and "${name}" ${fault}; ${advice}`, "types", b)] : [];
    })
  );
}

/** Faults in the references, and types that the method cannot tell apart. It needs no BWA. */
export async function checkReadsSchema(loaded: LoadedSchema<ReadsSchema>): Promise<Finding[]> {
  const { schema } = loaded;
  const { loci, decoys, errors } = await readReferences(loaded);
  if (errors.length > 0) return errors;
  const words = indexWords(loci, decoys.flat()).loci;
  const unusable = unusableLoci(schema, words);
  if (unusable.length > 0) return unusable;
  const markers = findMarkers(schema, loci);
  const noDecoys = "with no decoys, repeats from the rest of the genome count towards the loci";
  return [
    ...decoys.length === 0 ? [warning(noDecoys, "decoys")] : [],
    ...idleSites(schema, markers),
    ...closePairs(schema, words, markers),
  ];
}
