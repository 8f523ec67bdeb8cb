import { join } from "node:path";
import { NO_WORD, type ReadsReferences, WORD_LENGTH } from "@camlhmp/classifier/reads";
import { bwaVersion, indexSequences } from "@camlhmp/engine-bwa";
import { KmerSet } from "@camlhmp/engine/sieve";
import {
  cachedFolder,
  concatBytes,
  InputError,
  readBytes,
  readText,
  sha256,
  writeFiles,
} from "@camlhmp/io";
import type { Finding, ReadsSchema } from "@camlhmp/schema";
import type { LoadedSchema } from "../load_schema.ts";
import type { RunContext } from "../mode.ts";
import { VERSION } from "../version.ts";
import { type AnchoredMarker, findMarkers } from "./find_markers.ts";
import { indexWords } from "./index_words.ts";
import { readReferences, referenceFiles } from "./read_references.ts";
import { WordTable } from "./word_table.ts";

/** All that is worked out from a schema's sequences before any sample is read. */
export interface ReadsIndex extends ReadsReferences {
  /** It has BWA's index of the loci, in the schema's order, and then of the decoys. */
  readonly folder: string;
  readonly markers: readonly AnchoredMarker[];
  readonly table: WordTable;
  readonly locusSieve: KmerSet;
  readonly decoySieve: KmerSet;
}

/** The part of an index that is kept as JSON. */
interface Contents extends Pick<ReadsIndex, "markers" | "genomeLength"> {
  readonly lengths: readonly number[];
}

/** Raise it whenever the files of an index, or what goes into them, change. */
const INDEX_FORMAT = 1;
/** With less of it usable, a locus has all but vanished. */
const MIN_USABLE_SHARE = 0.2;

/** Errors for the loci that too few words are left of. */
export function unusableLoci({ types }: ReadsSchema, loci: readonly Int32Array[]): Finding[] {
  return loci.flatMap((words, at): Finding[] => {
    const usable = words.filter((word) => word !== NO_WORD).length;
    if (usable >= MIN_USABLE_SHARE * words.length) return [];
    const message = `only ${usable} of the ${words.length} bases of "${types[at]!.name}" are ` +
      "outside the decoys and its own repeats; mask the locus in each decoy";
    return [{ severity: "error", message, path: ["types", at, "locus"] }];
  });
}

function bytesOf({ buffer, byteOffset, byteLength }: Int32Array | Uint16Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

async function buildIndex(
  loaded: LoadedSchema<ReadsSchema>,
  folder: string,
  { log, signal }: RunContext,
): Promise<void> {
  const { schema } = loaded;
  const refuse = ([error]: readonly Finding[]): void => {
    if (error) throw new InputError(loaded.path, error.message);
  };
  const step = (number: number, what: string): void =>
    log.info(`${schema.metadata.id}: preparing once, step ${number} of 3: ${what}`);
  await bwaVersion();
  const { loci, decoys, errors } = await readReferences(loaded);
  refuse(errors);

  step(1, `the words of ${loci.length} loci and ${decoys.length} decoys`);
  const words = indexWords(loci, decoys.flat());
  refuse(unusableLoci(schema, words.loci));
  step(2, `${schema.sites.length} difference sites`);
  const genomeLengths = decoys.map((contigs) => contigs.reduce((n, { length }) => n + length, 0));
  const contents: Contents = {
    markers: findMarkers(schema, loci),
    lengths: loci.map(({ length }) => length),
    genomeLength: genomeLengths.sort((a, b) => a - b)[decoys.length >> 1] ?? 0,
  };
  const sieveOf = (bases: readonly Uint8Array[]) =>
    bytesOf(KmerSet.of(bases, WORD_LENGTH).data.table);
  writeFiles(folder, [
    { name: "contents.json", content: JSON.stringify(contents) },
    { name: "table", content: bytesOf(words.table.slots) },
    { name: "loci", content: concatBytes(words.loci.map(bytesOf)) },
    { name: "sharers", content: bytesOf(words.sharers) },
    { name: "locus-sieve", content: sieveOf(words.notInDecoys) },
    { name: "decoy-sieve", content: sieveOf(decoys.flat()) },
  ]);
  step(3, "BWA's index");
  await indexSequences([...loci, ...decoys.flat()], folder, { signal });
}

/** The cache folder with a schema's index, which is built the first time. */
export async function prepareIndex(
  loaded: LoadedSchema<ReadsSchema>,
  run: RunContext,
): Promise<string> {
  const { types, sites } = loaded.schema;
  const checksums: string[] = [];
  for (const file of referenceFiles(loaded)) checksums.push(sha256(await readBytes(file)));
  const layout = [types.map(({ name }) => name), sites.map(({ ranges }) => ranges)];
  const key = sha256(JSON.stringify([VERSION, INDEX_FORMAT, layout, checksums]));
  return cachedFolder(`reads-${key}`, (folder) => buildIndex(loaded, folder, run));
}

/** Loads the index that {@link prepareIndex} made. */
export async function loadIndex(folder: string): Promise<ReadsIndex> {
  const read = async (name: string) => (await readBytes(join(folder, name))).buffer;
  const sieve = async (name: string) =>
    new KmerSet({ k: WORD_LENGTH, table: new Uint16Array(await read(name)) });
  const { lengths, ...contents }: Contents = JSON.parse(
    await readText(join(folder, "contents.json")),
  );
  const words = new Int32Array(await read("loci"));
  let end = 0;
  return {
    ...contents,
    folder,
    loci: lengths.map((length) => words.subarray(end, end += length)),
    sharers: new Uint16Array(await read("sharers")),
    table: new WordTable(new Int32Array(await read("table"))),
    locusSieve: await sieve("locus-sieve"),
    decoySieve: await sieve("decoy-sieve"),
  };
}
