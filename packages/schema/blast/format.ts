import * as v from "valibot";
import { defineNames, type Field, requireKnown } from "../field.ts";
import { quote } from "../problem.ts";
import { described, METADATA, NAME, PERCENT, type SchemaFormat } from "../schema_format.ts";
import { AliasTable } from "./alias_table.ts";
import { BLAST_MODES, type BlastSchema } from "./blast_schema.ts";

const NAMES = v.array(NAME);
const SOME_NAMES = v.pipe(NAMES, v.minLength(1, "must name a target"));
const TYPES = v.array(v.object({
  name: NAME,
  targets: described(NAMES, "Targets or aliases that must all be present."),
  excludes: v.optional(
    described(NAMES, "Targets or aliases, any one of which fails the type."),
    [],
  ),
}));

const SHAPE = v.object({
  metadata: METADATA,
  engine: v.object({
    type: v.optional(v.literal("blast")),
    tool: described(
      v.picklist(["blastn", "blastp", "blastx", "tblastn", "tblastx"]),
      "blastn for DNA targets, tblastn for protein targets.",
    ),
    mode: v.optional(described(v.picklist(BLAST_MODES), "Inferred when left out.")),
    references: v.optional(described(NAME, "The targets' FASTA, relative to this file.")),
    params: v.optional(v.object({
      min_pident: v.optional(described(PERCENT, "The least percent identity; 95 by default.")),
      min_coverage: v.optional(described(PERCENT, "The least percent covered; 95 by default.")),
    })),
  }),
  targets: described(SOME_NAMES, "The ids of the reference sequences."),
  aliases: v.optional(
    described(v.array(v.object({ name: NAME, targets: SOME_NAMES })), "Names for sets of targets."),
    [],
  ),
  types: v.optional(described(TYPES, "The calls that can be made.")),
  profiles: v.optional(described(TYPES, "The oldest name of `types`.")),
});

const textsOf = (list: Field): string[] => list.items.map(({ text }) => text);

function checkTargets(list: Field): Set<string> {
  const targets = new Set<string>();
  for (const target of list.items.filter(({ text }) => text)) {
    if (targets.has(target.text)) target.warn(`the target ${quote(target.text)} is listed twice`);
    targets.add(target.text);
  }
  return targets;
}

function checkAliases(aliases: readonly Field[], targets: ReadonlySet<string>): Set<string> {
  const names = aliases.map((alias) => alias.get("name"));
  const aliasNames = defineNames(names, "alias");
  const members = aliases.map((a) => [a.get("name").text, textsOf(a.get("targets"))] as const);
  const table = new AliasTable(new Map(members), targets);
  table.expand([...aliasNames]);
  for (const name of names) {
    if (table.faults.has(name.text)) name.error(table.faults.get(name.text)!);
    if (targets.has(name.text)) name.warn(`the alias ${quote(name.text)} hides a target`);
  }
  return aliasNames;
}

function crossCheck(root: Field): void {
  const targets = checkTargets(root.get("targets"));
  const aliases = root.get("aliases").items;
  const known = targets.union(checkAliases(aliases, targets));
  const types = [...root.get("types").items, ...root.get("profiles").items];
  if (root.get("types").value && root.get("profiles").value) {
    root.get("profiles").error('"profiles" is the old name of "types"; keep one of the two');
  }
  defineNames(types.map((type) => type.get("name")), "type");
  for (const owner of [...aliases, ...types]) {
    const names = [...owner.get("targets").items, ...owner.get("excludes").items];
    if (targets.size > 0) requireKnown(names, known, "target or alias");
  }
  for (const type of types) {
    if (!type.get("targets").value) continue;
    if (type.get("targets").items.length + type.get("excludes").items.length > 0) continue;
    type.error(`the type ${quote(type.get("name").text)} has no targets, so it would always pass`);
  }
}

function resolve(valid: v.InferOutput<typeof SHAPE>): BlastSchema {
  const { tool, mode, references, params } = valid.engine;
  const targets = new Set(valid.targets);
  const table = new AliasTable(new Map(valid.aliases.map((a) => [a.name, a.targets])), targets);
  const types = (valid.types ?? valid.profiles ?? []).map(({ name, targets, excludes }) => (
    { name, targets: table.expand(targets), excludes: table.expand(excludes) }
  ));
  const usage = valid.aliases.map(({ name }) => ({ name, used: table.wasExpanded(name) }));
  const thresholds = { minIdentity: params?.min_pident, minCoverage: params?.min_coverage };
  return {
    kind: "blast",
    metadata: valid.metadata,
    engine: { tool, mode, references, ...thresholds },
    targets: [...targets],
    aliases: usage.map((alias) => ({ ...alias, targets: table.expand([alias.name]) })),
    types,
  };
}

/** The format of the targets, regions and alleles modes, which is Python camlhmp's. */
export const BLAST_FORMAT: SchemaFormat<BlastSchema> = { shape: SHAPE, crossCheck, resolve };
