import * as v from "valibot";
import { defineNames, type Field, requireKnown } from "../field.ts";
import { quote } from "../problem.ts";
import { described, METADATA, NAME, type SchemaFormat } from "../schema_format.ts";
import type { GeneSet, ProfileSchema } from "./mod.ts";

const COUNT = v.pipe(
  v.number(),
  v.integer("must be a whole number"),
  v.minValue(1, "must be 1 or more"),
);

const TARGET = v.object({
  name: NAME,
  cutoff: described(
    v.pipe(v.number(), v.minValue(0, "must be 0 or more")),
    "A hit counts when its score in bits is above this.",
  ),
  profile: v.optional(
    described(NAME, "Its HMMER3 file, relative to this one; profiles/NAME.hmm by default."),
  ),
  scored: v.optional(
    described(v.boolean(), "With false, it counts toward completeness but not the score."),
    true,
  ),
});

const CONSERVED_SET = v.object({
  name: NAME,
  targets: described(
    v.pipe(v.array(NAME), v.minLength(1, "must name a target")),
    "It is complete when all of these are found.",
  ),
  max_score: v.optional(described(
    v.pipe(v.number(), v.minValue(1, "must be 1 or more")),
    "The highest summed score known. Scores are shown as a percentage of it.",
  )),
});

const TYPE = v.object({
  ...CONSERVED_SET.entries,
  reference: v.optional(
    described(NAME, "Its cluster as annotated GenBank, relative to this file."),
  ),
});

const SHAPE = v.object({
  metadata: METADATA,
  engine: v.object({
    mode: v.literal("profile"),
    params: v.optional(v.object({
      max_protein_length: v.optional(
        described(COUNT, "Longer proteins are left out; 2000 by default."),
      ),
    })),
  }),
  anchor: v.optional(described(
    v.object({
      target: described(NAME, "A target that every cluster has."),
      flank: v.optional(described(COUNT, "Bases searched on each side of it."), 30_000),
    }),
    "Where the cluster lies. Without it, the whole genome is searched.",
  )),
  targets: described(
    v.pipe(v.array(TARGET), v.minLength(1, "must name a target")),
    "The genes, each with a profile HMM.",
  ),
  conserved: v.optional(
    described(v.array(CONSERVED_SET), "Sets of genes that are reported, but never called."),
    [],
  ),
  types: described(
    v.pipe(v.array(TYPE), v.minLength(1, "must name a type")),
    "The calls that can be made.",
  ),
});

function checkMembers(set: Field, known: ReadonlySet<string>): void {
  const members = set.get("targets").items;
  if (known.size > 0) requireKnown(members, known, "target");
  const seen = new Set<string>();
  for (const member of members.filter(({ text }) => text)) {
    if (seen.has(member.text)) member.error(`the target ${quote(member.text)} is listed twice`);
    seen.add(member.text);
  }
}

function crossCheck(root: Field): void {
  const targets = root.get("targets").items;
  const known = defineNames(targets.map((target) => target.get("name")), "target");
  if (known.size > 0) requireKnown([root.get("anchor").get("target")], known, "target");

  const types = root.get("types").items;
  const sets = [...root.get("conserved").items, ...types];
  defineNames(sets.map((set) => set.get("name")), "type or conserved set");
  for (const set of sets) checkMembers(set, known);

  const unscored = new Set(
    targets.filter((target) => target.get("scored").value === false).map((t) => t.get("name").text),
  );
  for (const type of types) {
    const members = type.get("targets").items;
    if (members.length === 0 || !members.every(({ text }) => unscored.has(text))) continue;
    type.error(`the type ${quote(type.get("name").text)} can never be called: no target is scored`);
  }
}

function toGeneSet({ max_score: maxScore, ...rest }: v.InferOutput<typeof TYPE>): GeneSet {
  return { ...rest, maxScore };
}

function resolve(valid: v.InferOutput<typeof SHAPE>): ProfileSchema {
  return {
    kind: "profile",
    metadata: valid.metadata,
    maxProteinLength: valid.engine.params?.max_protein_length ?? 2000,
    anchor: valid.anchor,
    targets: valid.targets.map((t) => ({ ...t, profile: t.profile ?? `profiles/${t.name}.hmm` })),
    conserved: valid.conserved.map(toGeneSet),
    types: valid.types.map(toGeneSet),
  };
}

/** The format of the profile mode. */
export const PROFILE_FORMAT: SchemaFormat<ProfileSchema> = { shape: SHAPE, crossCheck, resolve };
