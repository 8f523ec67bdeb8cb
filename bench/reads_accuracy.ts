/**
 * The accuracy figures of docs/reads.md: `deno run -A bench/reads_accuracy.ts FOLDER [SET...]`.
 * It prints a row for each set, and each imperfect sample on standard error. FOLDER keeps the
 * schema and each sample's evidence, so that a change to the classifier alone needs no BWA.
 */
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzipSync } from "node:zlib";
import {
  type Abundance,
  classifyReads,
  NO_WORD,
  type ReadsEvidence,
} from "@camlhmp/classifier/reads";
import { subjectSpan } from "@camlhmp/engine";
import { builtinEngine } from "@camlhmp/engine-builtin";
import { importSerocall } from "@camlhmp/extract/serocall";
import { pathKind, sha256, writeFiles } from "@camlhmp/io";
import { readAssembly, residuesToText } from "@camlhmp/seq";
import { readFastq } from "@camlhmp/seq/fastq";
import { loadSchema, requireKind } from "../packages/pipeline/load_schema.ts";
import { gatherEvidence } from "../packages/pipeline/reads/gather_evidence.ts";
import { readReferences } from "../packages/pipeline/reads/read_references.ts";
import { loadIndex, prepareIndex } from "../packages/pipeline/reads/reads_index.ts";
import { type Random, randomFrom, simulateReads } from "../scripts/simulate_reads.ts";
import { CORPUS } from "./measure.ts";
import { type Material, type Recipe, scenarios } from "./reads_scenarios.ts";

const REAL_GENOME = join(CORPUS, "blast/assemblies/SRR8654742.fna.gz");
/** Pairs of loci with this share of words in common are close. */
const CLOSE = 0.75;
const FLANK = 200;
const SPACE = 32;

const [folder, ...wanted] = Deno.args;
if (!folder) throw new Error("usage: reads_accuracy.ts FOLDER [SET...]");
await importSerocall({
  source: join(CORPUS, "reads/db"),
  outdir: join(folder, "schema"),
  force: true,
});
const loaded = requireKind(await loadSchema(join(folder, "schema")), "reads");
const { schema } = loaded;
const index = await loadIndex(await prepareIndex(loaded, { log: console }));
const names = schema.types.map(({ name }) => name);

function closePairs(): [string, string][] {
  const samples = index.loci.map((words) =>
    words.filter((w, at) => w !== NO_WORD && at % 10 === 0)
  );
  return index.loci.flatMap((words, b) => {
    const has = new Set(words);
    return samples.slice(0, b).flatMap((sample, a): [string, string][] =>
      sample.filter((w) => has.has(w)).length >= CLOSE * sample.length
        ? [[names[a]!, names[b]!]]
        : []
    );
  });
}

/** The stretches of a real genome that are like any locus, but for the longest: its own locus. */
async function repeatsLike(loci: readonly Uint8Array[]): Promise<string[]> {
  const contigs = await readAssembly(REAL_GENOME);
  const records = loci.map((residues) => ({ id: "", residues }));
  const hits = await builtinEngine.prepare(records, "blastn").search(contigs);
  const masked = contigs.map(({ residues }) => new Uint8Array(residues.length).fill(SPACE));
  for (const hit of hits.filter(({ length }) => length >= 100)) {
    const { start, end } = subjectSpan(hit);
    const from = Math.max(0, start - FLANK);
    masked[hit.subjectIndex]!.set(
      contigs[hit.subjectIndex]!.residues.subarray(from, end + FLANK),
      from,
    );
  }
  return masked.flatMap((bases) => residuesToText(bases).match(/\S+/g) ?? [])
    .sort((a, b) => b.length - a.length).slice(1);
}

async function gatherMaterial(): Promise<Material> {
  const { loci } = await readReferences(loaded);
  return {
    schema,
    loci: new Map(loci.map((bases, at) => [names[at]!, residuesToText(bases)])),
    repeats: await repeatsLike(loci),
    closePairs: closePairs(),
  };
}

async function evidenceOf(name: string, recipe: Recipe, random: Random): Promise<ReadsEvidence> {
  const kept = join(folder!, "evidence", name);
  if (pathKind(kept) === "file") return deserialize(gunzipSync(Deno.readFileSync(kept)));
  const mates = simulateReads(recipe.components, random, recipe.library)
    .map((content, at) => ({ name: `R${at + 1}.fastq`, content }));
  writeFiles(folder!, mates);
  const reads = readFastq(mates.map(({ name }) => ({ path: join(folder!, name) })));
  const evidence = await gatherEvidence(schema, index, reads, { paired: true });
  writeFiles(join(folder!, "evidence"), [{
    name,
    content: gzipSync(serialize(evidence), { level: 1 }),
  }]);
  return evidence;
}

/** What became of each true type, and the calls that are false. A declared group counts as exact. */
function judge(truth: Recipe["truth"], calls: readonly Abundance[]) {
  const reportedAs = (type: string) =>
    schema.groups.find((g) => g.types.includes(type))?.name ?? type;
  const holds = (call: Abundance, type: string) => call.type.split("/").includes(type);
  const types = Object.keys(truth);
  const fates = types.map((type) =>
    calls.some((call) => call.type === reportedAs(type))
      ? "exact"
      : calls.some((call) => holds(call, type))
      ? "group"
      : "missed"
  );
  const sharesOf = (call: Abundance) => types.filter((t) => holds(call, t)).map((t) => truth[t]!);
  const exact = calls.filter((call) => types.some((type) => reportedAs(type) === call.type))
    .map((call) => ({ ...call, truth: sharesOf(call).reduce((a, b) => a + b) }));
  return {
    fates,
    falseCalls: calls.filter((call) => sharesOf(call).length === 0),
    errors: exact.map(({ percent, truth }) => Math.abs(percent - truth)),
    inInterval: exact.filter(({ truth }) => truth < 100)
      .map(({ interval: [low, high], truth }) => low <= truth && truth <= high),
  };
}

console.log(
  "set\tsamples\ttypes\texact\tin a group\tmissed\tfalse\tmean error\tworst\tin interval",
);
for (const [set, makers] of Object.entries(scenarios(await gatherMaterial()))) {
  if (wanted.length > 0 && !wanted.includes(set)) continue;
  const results: ReturnType<typeof judge>[] = [];
  for (const [number, make] of makers.entries()) {
    const name = `${set}-${number + 1}`;
    const random = randomFrom(parseInt(sha256(name).slice(0, 7), 16));
    const recipe = await make(random);
    const verdict = classifyReads(schema, index, await evidenceOf(name, recipe, random));
    const result = judge(recipe.truth, verdict.abundances);
    results.push(result);
    const isRight = result.fates.every((fate) => fate === "exact") &&
      result.falseCalls.length === 0;
    if (isRight && result.errors.every((error) => error <= 2) && verdict.status !== "probable") {
      continue;
    }
    const truth = Object.entries(recipe.truth).map(([type, share]) =>
      `${type}=${share.toFixed(1)}`
    );
    const calls = verdict.abundances.map(({ type, percent }) => `${type}=${percent}`);
    console.error(`  ${name}: ${truth} gave ${calls} ${verdict.problems.join("; ")}`);
  }
  const fates = results.flatMap((result) => result.fates);
  const errors = results.flatMap((result) => result.errors);
  const inInterval = results.flatMap((result) => result.inInterval);
  console.log([
    ...[set, results.length, fates.length],
    ...["exact", "group", "missed"].map((fate) => fates.filter((one) => one === fate).length),
    results.flatMap((result) => result.falseCalls).length,
    (errors.reduce((a, b) => a + b, 0) / (errors.length || 1)).toFixed(2),
    Math.max(0, ...errors).toFixed(1),
    `${inInterval.filter(Boolean).length}/${inInterval.length}`,
  ].join("\t"));
}
