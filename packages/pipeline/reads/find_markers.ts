import { type Marker, WORD_LENGTH } from "@camlhmp/classifier/reads";
import type { ReadsSchema } from "@camlhmp/schema";
import { residuesToText, reverseComplement } from "@camlhmp/seq";
import { bestMatch } from "./best_match.ts";

/** Where a marker is in one type's locus. Positions count from 1 and include both ends. */
export interface Anchor {
  readonly type: number;
  readonly start: number;
  readonly end: number;
  /** Whether the alleles are spelt along the locus's other strand. */
  readonly reversed: boolean;
}

/** A marker, and its place in every locus that has one of its alleles. */
export interface AnchoredMarker extends Marker {
  readonly anchors: readonly Anchor[];
}

/** A locus as text, along each strand. */
type Strands = readonly [forward: string, reverse: string];

/** The bases on each side of a stretch that help to find it in another locus. */
const CONTEXT = 20;
/** Unrelated DNA differs by over a third, even where it fits best. */
const MAX_DIVERGENCE = 0.22;
/** A long range is looked at in so many places. */
const MAX_PROBES = 5;

function anchorAt(type: number, locus: Strands, strand: number, from: number, to: number): Anchor {
  const { length } = locus[0];
  return strand === 0
    ? { type, start: from + 1, end: to, reversed: false }
    : { type, start: length - to + 1, end: length - from, reversed: true };
}

/** How a locus spells the stretch that starts at `from` in `source`, if it has it at all. */
function counterpart(
  source: string,
  from: number,
  type: number,
  locus: Strands,
): { bases: string; anchor: Anchor }[] {
  const context = source.slice(Math.max(0, from - CONTEXT), from + WORD_LENGTH + CONTEXT);
  for (const [strand, text] of locus.entries()) {
    const wide = bestMatch(context, text);
    if (wide.cost > MAX_DIVERGENCE * context.length) continue;
    const around = text.slice(wide.start, wide.end);
    const { start, end } = bestMatch(source.slice(from, from + WORD_LENGTH), around);
    const anchor = anchorAt(type, locus, strand, wide.start + start, wide.start + end);
    return [{ bases: around.slice(start, end), anchor }];
  }
  return [];
}

/** The marker that one stretch of a locus gives. */
function markerAt(
  source: string,
  from: number,
  { site, family }: Pick<Marker, "site" | "family">,
  loci: readonly Strands[],
): AnchoredMarker {
  const inFamily = family.flatMap((type) => counterpart(source, from, type, loci[type]!));
  const spellings = [...new Set(inFamily.map(({ bases }) => bases))];
  const elsewhere = loci.flatMap((locus, type) =>
    family.includes(type) ? [] : spellings.flatMap((bases) =>
      locus.flatMap((text, strand) => {
        const at = text.indexOf(bases);
        return at < 0
          ? []
          : [{ bases, anchor: anchorAt(type, locus, strand, at, at + bases.length) }];
      })
    )
  );
  const all = [...inFamily, ...elsewhere];
  const alleles = spellings.map((bases) => (
    { bases, types: all.filter((one) => one.bases === bases).map(({ anchor }) => anchor.type) }
  ));
  return { site, family, alleles, anchors: all.map(({ anchor }) => anchor) };
}

/** The offsets of the stretches that stand for a range, spread evenly over it. */
function probeOffsets(start: number, end: number, length: number): number[] {
  const slack = end - start + 1 - WORD_LENGTH;
  const count = Math.min(MAX_PROBES, Math.ceil(Math.max(0, slack) / WORD_LENGTH) + 1);
  return Array.from({ length: count }, (_, at) => {
    const offset = start - 1 + Math.round(count === 1 ? slack / 2 : at * slack / (count - 1));
    return Math.max(0, Math.min(offset, length - WORD_LENGTH));
  });
}

/** How a marker divides its family, as text. */
function divisionOf({ family, alleles }: Marker): string {
  return alleles.map(({ types }) => types.filter((type) => family.includes(type)).join()).join(" ");
}

/** A site's markers: for each type's range, the one that divides the family as most of it does. */
function markersOf(
  schema: ReadsSchema,
  place: Pick<Marker, "site" | "family">,
  loci: readonly Strands[],
): AnchoredMarker[] {
  const markers = schema.sites[place.site]!.ranges.flatMap(({ type, start, end }) => {
    const [source] = loci[schema.types.findIndex(({ name }) => name === type)]!;
    const telling = probeOffsets(start, end, source.length)
      .map((from) => markerAt(source, from, place, loci))
      .filter((marker) => divisionOf(marker) !== place.family.join());
    const [usual] = [...Map.groupBy(telling, divisionOf).values()]
      .sort((a, b) => b.length - a.length);
    return usual ? [usual[usual.length >> 1]!] : [];
  });
  return [...Map.groupBy(markers, divisionOf).values()].map(([first]) => first!);
}

/** The sets of types that sites link, directly or through other types. */
function familiesOf({ types, sites }: ReadsSchema): number[][] {
  let families: number[][] = [];
  for (const { ranges } of sites) {
    const named = ranges.map(({ type }) => types.findIndex(({ name }) => name === type));
    const linked = families.filter((family) => family.some((type) => named.includes(type)));
    const joined = [...new Set([...named, ...linked.flat()])].sort((a, b) => a - b);
    families = [...families.filter((family) => !linked.includes(family)), joined];
  }
  return families;
}

/** Turns difference sites into markers. A site at which the loci do not differ gives none. */
export function findMarkers(
  schema: ReadsSchema,
  sequences: readonly Uint8Array[],
): AnchoredMarker[] {
  const loci = sequences.map((
    bases,
  ): Strands => [residuesToText(bases), residuesToText(reverseComplement(bases))]);
  const families = familiesOf(schema);
  return schema.sites.flatMap(({ ranges }, site) => {
    const first = schema.types.findIndex(({ name }) => name === ranges[0]!.type);
    return markersOf(schema, { site, family: families.find((f) => f.includes(first))! }, loci);
  });
}
