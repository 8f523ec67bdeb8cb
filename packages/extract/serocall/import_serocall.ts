import { join } from "node:path";
import {
  fileError,
  InputError,
  type OutputFile,
  pathKind,
  readBytes,
  readText,
  refuseOverwrite,
  writeFiles,
} from "@camlhmp/io";
import { formatYaml } from "@camlhmp/schema";
import { asAssembly, parseSequenceFile, type SequenceRecord } from "@camlhmp/seq";
import { parseDifferences } from "./parse_differences.ts";

/** What {@link importSerocall} reads and writes. */
export interface ImportSerocallOptions {
  /** SeroCall's `builddata` folder. */
  readonly source: string;
  readonly outdir: string;
  /** Overwrites an earlier schema. */
  readonly force?: boolean;
}

/** A sequence file, to be copied as it is. */
interface Copy extends OutputFile {
  readonly path: string;
  readonly records: readonly SequenceRecord[];
}

/** The types that SeroCall reports together. Its database does not list them. */
const GROUPS = [["15B", "15C"], ["24A", "24B", "24F"], ["32A", "32F"]];
const LOCUS_FILE = /\.(fa|fasta|fna)(\.gz)?$/i;
/** What indexing a genome leaves beside it. */
const INDEX_FILE = /\.(amb|ann|bwt|pac|sa|fai|gzi|dict)$/i;
const COMMENT =
  `Imported from the database of SeroCall (James Knight and others, knightjimr/SeroCall).
Its sequences and difference sites stay under SeroCall's licence, GPL-3.0.
To add a type, put its FASTA in loci/ and add it under "types".`;

/** Reads and checks the files of a folder, for copying into the schema's folder `into`. */
async function readFolder(
  folder: string,
  into: string,
  isWanted: (name: string) => boolean,
): Promise<Copy[]> {
  let names: string[];
  try {
    names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch (error) {
    throw fileError("read", folder, error);
  }
  const copies: Copy[] = [];
  for (const name of names.filter((name) => !name.startsWith(".") && isWanted(name))) {
    const path = join(folder, name);
    const content = await readBytes(path);
    const records = asAssembly(parseSequenceFile(content, path), () => {});
    copies.push({ name: `${into}/${name}`, content, path, records });
  }
  if (copies.length === 0) throw new InputError(folder, "the folder has no FASTA files");
  return copies;
}

/** The length of each type's locus. A type is named by the id of its one record. */
function locusLengths(loci: readonly Copy[]): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const { path, records } of loci) {
    if (records.length !== 1) {
      throw new InputError(path, `a locus must be one sequence, but there are ${records.length}`);
    }
    const { id, residues } = records[0]!;
    if (!id) throw new InputError(path, "the header is empty, but it must name the type");
    if (lengths.has(id)) throw new InputError(path, `another file has the type "${id}" too`);
    lengths.set(id, residues.length);
  }
  return lengths;
}

/** Writes a self-contained reads schema from SeroCall's database, and says how large it is. */
export async function importSerocall(
  { source, outdir, force = false }: ImportSerocallOptions,
): Promise<{ types: number; decoys: number; sites: number }> {
  if (pathKind(join(source, "serotypes")) !== "folder") {
    throw new InputError(source, `this is not SeroCall's builddata folder: it has no "serotypes"`);
  }
  const loci = await readFolder(join(source, "serotypes"), "loci", (n) => LOCUS_FILE.test(n));
  const decoys = await readFolder(join(source, "genomes"), "decoys", (n) => !INDEX_FILE.test(n));
  const lengths = locusLengths(loci);
  const sitesFile = join(source, "pcat_diffs.txt");
  const sites = parseDifferences(await readText(sitesFile), sitesFile, lengths);
  const schema = {
    metadata: { id: "serocall", name: "Pneumococcal serotypes, from SeroCall's database" },
    engine: { mode: "reads", params: { bin_size: 500, min_abundance: 0.2 } },
    types: loci.map(({ name, records }) => ({ name: records[0]!.id, locus: name })),
    decoys: decoys.map(({ name }) => name),
    sites,
    groups: GROUPS.map((group) => ({ types: group.filter((type) => lengths.has(type)) }))
      .filter(({ types }) => types.length > 1),
  };
  const files = [...loci, ...decoys, { name: "schema.yaml", content: formatYaml(schema, COMMENT) }];
  if (!force) refuseOverwrite(outdir, files.map(({ name }) => name).reverse());
  writeFiles(outdir, files);
  return { types: loci.length, decoys: decoys.length, sites: sites.length };
}
