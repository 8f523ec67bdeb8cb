import * as v from "valibot";
import { defineNames, type Field, requireKnown } from "../field.ts";
import { quote } from "../problem.ts";
import { described, METADATA, NAME, PERCENT, type SchemaFormat } from "../schema_format.ts";
import type { LocusSchema } from "./mod.ts";

/** Regions without a colour take these in turn. They differ in lightness as well as in hue. */
const COLOURS: ReadonlyMap<string, string> = new Map([
  ["green", "#6cc486"],
  ["red", "#e4564f"],
  ["yellow", "#f9dc5c"],
  ["purple", "#a583cf"],
  ["orange", "#f5a04c"],
  ["teal", "#3fb0b0"],
  ["pink", "#f2a7cb"],
  ["brown", "#b08560"],
]);
const COLOUR_FORMS = `${[...COLOURS.keys()].join(", ")}, or "#rrggbb" in quotation marks`;
const COLOUR = v.pipe(
  v.string(),
  v.regex(
    new RegExp(`^(#[0-9a-fA-F]{6}|${[...COLOURS.keys()].join("|")})$`),
    `must be ${COLOUR_FORMS}`,
  ),
);
const AMOUNT = v.pipe(v.number(), v.integer("must be whole"), v.minValue(1, "must be 1 or more"));
const GENES = v.pipe(v.array(NAME), v.minLength(1, "must name a gene"));

const setting = (shape: v.GenericSchema<number>, fallback: number, description: string) =>
  v.optional(described(shape, description), fallback);

const PARAMS = v.object({
  min_pident: setting(PERCENT, 70, "The least percent identity of a complete gene."),
  min_coverage: setting(PERCENT, 80, "The least percent of its reference that it covers."),
  fragment_min_pident: setting(PERCENT, 80, "The least identity of a scarce gene's fragment."),
  fragment_min_length: setting(AMOUNT, 60, "The fewest bases of a scarce gene's fragment."),
  min_bitscore: setting(AMOUNT, 200, "The least score of any other match near the locus."),
  insertion_min_pident: setting(PERCENT, 60, "The least identity of an insertion sequence."),
  insertion_min_length: setting(AMOUNT, 200, "The fewest bases of an insertion sequence."),
  neighbourhood: setting(AMOUNT, 5000, "How many bases from a gene count as near the locus."),
  contig_end: setting(AMOUNT, 2000, "How many bases from a contig's end count as that end."),
});

const REGION = v.object({
  name: NAME,
  colour: v.optional(described(COLOUR, `One of ${COLOUR_FORMS}.`)),
  genes: described(GENES, "Ids of references, in order. Those of no type are always expected."),
});

const SHAPE = v.object({
  metadata: METADATA,
  engine: v.object({
    mode: v.literal("locus"),
    references: described(
      NAME,
      "The FASTA of genes and insertion sequences, relative to this file.",
    ),
    training_file: v.optional(
      described(NAME, "From `prodigal -t`. Without it, each sample trains."),
    ),
    params: v.optional(PARAMS, {}),
  }),
  regions: described(
    v.pipe(v.array(REGION), v.minLength(1, "must list a region")),
    "The parts of the cluster, in order.",
  ),
  types: described(
    v.pipe(v.array(v.object({ name: NAME, genes: GENES })), v.minLength(1, "must list a type")),
    "The calls that can be made, each with the genes that define it.",
  ),
  insertion_sequences: v.optional(
    described(v.array(NAME), "Ids of references that are counted near the locus."),
    [],
  ),
  not_found: v.optional(described(NAME, "The type of a sample without the locus."), "-"),
});

function crossCheck(root: Field): void {
  const regions = root.get("regions").items;
  const types = root.get("types").items;
  defineNames(regions.map((region) => region.get("name")), "region");
  const typeNames = defineNames(types.map((type) => type.get("name")), "type");
  const genes = defineNames(regions.flatMap((region) => region.get("genes").items), "gene");
  for (const type of types) {
    defineNames(type.get("genes").items, "gene");
    if (genes.size > 0) requireKnown(type.get("genes").items, genes, "gene");
  }
  const insertions = root.get("insertion_sequences").items;
  defineNames(insertions, "insertion sequence");
  for (const field of insertions.filter(({ text }) => genes.has(text))) {
    field.error(`${quote(field.text)} cannot be both a gene and an insertion sequence`);
  }
  const notFound = root.get("not_found");
  if (typeNames.has(notFound.text)) notFound.error(`${quote(notFound.text)} is also a type`);
}

function resolve(valid: v.InferOutput<typeof SHAPE>): LocusSchema {
  const { references, training_file, params } = valid.engine;
  const palette = [...COLOURS.values()];
  return {
    kind: "locus",
    metadata: valid.metadata,
    engine: { references, trainingFile: training_file },
    thresholds: {
      minIdentity: params.min_pident,
      minCoverage: params.min_coverage,
      fragmentMinIdentity: params.fragment_min_pident,
      fragmentMinLength: params.fragment_min_length,
      minBitscore: params.min_bitscore,
      insertionMinIdentity: params.insertion_min_pident,
      insertionMinLength: params.insertion_min_length,
      neighbourhood: params.neighbourhood,
      contigEnd: params.contig_end,
    },
    regions: valid.regions.map(({ name, colour, genes }, at) => ({
      name,
      colour: colour ? COLOURS.get(colour) ?? colour : palette[at % palette.length]!,
      genes,
    })),
    types: valid.types,
    insertionSequences: valid.insertion_sequences,
    notFound: valid.not_found,
  };
}

/** The format of the locus mode. */
export const LOCUS_FORMAT: SchemaFormat<LocusSchema> = { shape: SHAPE, crossCheck, resolve };
