import * as v from "valibot";
import { defineNames, type Field, requireKnown } from "../field.ts";
import { quote } from "../problem.ts";
import { described, METADATA, NAME, PERCENT, type SchemaFormat } from "../schema_format.ts";
import type { ReadsSchema } from "./mod.ts";

/** A single position stands for this many bases on each side. */
const SITE_FLANK = 10;
const POSITION = /^([1-9]\d*)(?:-([1-9]\d*))?$/;

const SEVERAL_TYPES = v.pipe(v.array(NAME), v.minLength(2, "must name at least two types"));
const BIN_SIZE = v.pipe(
  v.number(),
  v.integer("must be a whole number"),
  v.minValue(100, "must be at least 100"),
);
const PARAMS = v.object({
  bin_size: v.optional(described(BIN_SIZE, "The length of the bins along a locus."), 500),
  min_abundance: v.optional(described(PERCENT, "The least percentage that is reported."), 0.2),
  min_coverage: v.optional(
    described(PERCENT, "The least percentage of a type's distinguishing sequence with reads."),
    70,
  ),
});
const TYPE = v.object({
  name: NAME,
  locus: described(NAME, "A file with the type's one reference sequence, relative to this file."),
});
const SITE = v.object({
  types: described(SEVERAL_TYPES, "The types that the site tells apart."),
  positions: described(
    v.array(v.string()),
    "Where it is in each type's locus: a position such as 7577, or a range such as 5400-5500.",
  ),
  note: v.optional(v.string(), ""),
});
const GROUP = v.object({
  name: v.optional(described(NAME, "The types joined by / when left out.")),
  types: SEVERAL_TYPES,
});

const SHAPE = v.object({
  metadata: METADATA,
  engine: v.object({ mode: v.literal("reads"), params: v.optional(PARAMS, {}) }),
  types: described(
    v.pipe(v.array(TYPE), v.minLength(1, "must have a type")),
    "The calls that can be made.",
  ),
  decoys: v.optional(
    described(v.array(NAME), "Genomes of the species with the locus masked by N or cut out."),
    [],
  ),
  sites: v.optional(described(v.array(SITE), "Places that tell near-identical types apart."), []),
  groups: v.optional(described(v.array(GROUP), "Types that are reported together."), []),
});

function parseRange(text: string): { start: number; end: number } | undefined {
  const [, from, to] = POSITION.exec(text) ?? [];
  if (!from) return undefined;
  const start = Number(from);
  if (!to) return { start: start - SITE_FLANK, end: start + SITE_FLANK };
  return start <= Number(to) ? { start, end: Number(to) } : undefined;
}

function checkSite(site: Field): void {
  const [types, positions] = [site.get("types").items, site.get("positions").items];
  defineNames(types, "site's type");
  if (site.get("positions").value && positions.length !== types.length) {
    const found = `${types.length} types but ${positions.length} positions`;
    site.get("positions").error(`the site has ${found}; give one position for each type`);
  }
  for (const position of positions.filter(({ text }) => !parseRange(text))) {
    position.error(`${quote(position.text)} is not a position (7577) or a range (5400-5500)`);
  }
}

function crossCheck(root: Field): void {
  const names = root.get("types").items.map((type) => type.get("name"));
  const known = defineNames(names, "type");
  const [sites, groups] = [root.get("sites").items, root.get("groups").items];
  const typesOf = (owners: Field[]): Field[] => owners.flatMap((owner) => owner.get("types").items);
  if (known.size > 0) requireKnown(typesOf([...sites, ...groups]), known, "type");
  sites.forEach(checkSite);
  defineNames(typesOf(groups), "group of");
  const groupNames = groups.map((group) => group.get("name"));
  defineNames(groupNames, "group");
  for (const group of groups.filter((group) => known.has(group.get("name").text))) {
    const name = group.get("name");
    if (typesOf([group]).some(({ text }) => text === name.text)) continue;
    name.error(`${quote(name.text)} is the name of a type outside the group`);
  }
}

function resolve(valid: v.InferOutput<typeof SHAPE>): ReadsSchema {
  const { metadata, types, decoys, engine: { params } } = valid;
  return {
    kind: "reads",
    metadata,
    engine: {
      binSize: params.bin_size,
      minAbundance: params.min_abundance,
      minCoverage: params.min_coverage,
    },
    types,
    decoys,
    sites: valid.sites.map(({ types, positions, note }) => ({
      ranges: types.map((type, at) => ({ type, ...parseRange(positions[at]!)! })),
      note,
    })),
    groups: valid.groups.map(({ name, types }) => ({ name: name ?? types.join("/"), types })),
  };
}

/** The format of the reads mode. */
export const READS_FORMAT: SchemaFormat<ReadsSchema> = { shape: SHAPE, crossCheck, resolve };
