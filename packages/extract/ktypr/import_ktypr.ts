import { basename, join } from "node:path";
import {
  InputError,
  type OutputFile,
  pathKind,
  readBytes,
  refuseOverwrite,
  safeFileName,
  writeFiles,
} from "@camlhmp/io";
import { formatYaml, parseSchema } from "@camlhmp/schema";
import { type KtyprTable, namesIn, readTable, scoreOf, versionsOf } from "./read_tables.ts";
import { readZip } from "./read_zip.ts";

/** What to import, and where to. */
export interface ImportKtyprOptions {
  /** kTYPr's data folder. */
  readonly database: string;
  readonly outdir: string;
  /** Replaces a schema that is there. */
  readonly force?: boolean;
}

/** How many of each thing an imported schema has. */
export interface KtyprImport {
  readonly targets: number;
  readonly types: number;
  /** Types that have a reference cluster. */
  readonly references: number;
}

/** What kTYPr has in its code, and not in its data. */
const ANCHOR = { target: "KpsC", flank: 30_000 };
const CONSERVED = ["KpsEDCSMT", "KpsFU"];
const UNSCORED = ["RfbA", "RfbB", "RfbC", "RfbD"];

const DEFINITIONS = "ktypr_definitions";
const GENBANK_ENDING = /\.(gbk?|gbff)$/i;
const CREDIT =
  `Imported from the data of kTYPr (https://github.com/SushiLab/kTYPr), which is GPL-3.0.
The profiles, cut-offs, types and clusters are its authors' work.`;

async function readProfiles(database: string, names: readonly string[]): Promise<OutputFile[]> {
  const folder = join(database, "hmms");
  if (pathKind(folder) !== "folder") {
    const archive = namesIn(database).find((name) => name.startsWith("hmms."));
    const advice = archive ? `; unpack ${archive} first` : "";
    throw new InputError(database, `it has no folder hmms${advice}`);
  }
  const present = new Set(namesIn(folder));
  const files: OutputFile[] = [];
  for (const name of names) {
    const path = join(folder, `${name}.hmm`);
    if (!present.has(`${name}.hmm`)) {
      throw new InputError(path, `the profile of the gene "${name}" is missing`);
    }
    files.push({ name: `profiles/${name}.hmm`, content: await readBytes(path) });
  }
  return files;
}

/** The reference clusters, from their archive or from the folder that it was unpacked to. */
async function readClusters(database: string): Promise<OutputFile[]> {
  const folder = join(database, "reference_clusters");
  const archive = `${folder}.zip`;
  if (pathKind(archive) === "file") return readZip(await readBytes(archive), archive);
  const names = pathKind(folder) === "folder" ? namesIn(folder) : [];
  return Promise.all(
    names.filter((name) => GENBANK_ENDING.test(name))
      .map(async (name) => ({ name, content: await readBytes(join(folder, name)) })),
  );
}

/** Gives each cluster to the longest type that its name starts with, as `K13_K23_GCF_1.gbk` does. */
function assignClusters(clusters: OutputFile[], types: string[]): Map<string, OutputFile> {
  const longestFirst = types.toSorted((a, b) => b.length - a.length);
  const assigned = new Map<string, OutputFile>();
  for (const { name: path, content } of clusters.filter(({ name }) => GENBANK_ENDING.test(name))) {
    const name = basename(path);
    const type = longestFirst.find((t) =>
      `${name.replace(GENBANK_ENDING, "")}_`.startsWith(`${t}_`)
    );
    if (!type || assigned.has(type)) continue;
    assigned.set(type, { name: `clusters/${safeFileName(name)}`, content });
  }
  return assigned;
}

function toTarget(name: string, cutoffs: KtyprTable): object {
  const cutoff = scoreOf(cutoffs, name);
  if (cutoff === undefined) throw new InputError(cutoffs.path, `there is no cut-off for "${name}"`);
  return { name, cutoff, ...UNSCORED.includes(name) && { scored: false } };
}

/** Writes `schema.yaml`, `profiles/` and `clusters/`: all of them, or nothing. */
export async function importKtypr(options: ImportKtyprOptions): Promise<KtyprImport> {
  const { database, outdir, force } = options;
  const { path, rows } = await readTable(database, DEFINITIONS);
  const cutoffs = await readTable(database, "hmm_cutoffs", ["HMM_ID", "Cutoff"]);
  const maxScores = await readTable(database, "max_bitscores");
  for (const [name, { line, cells }] of rows) {
    if (cells.length === 0) throw new InputError(path, `"${name}" has no genes`, line);
  }
  const genes = [...new Set([ANCHOR.target, ...[...rows.values()].flatMap(({ cells }) => cells)])];
  const types = [...rows.keys()].filter((name) => !CONSERVED.includes(name)).sort();
  const profiles = await readProfiles(database, genes);
  const clusters = assignClusters(await readClusters(database), types);

  const toSet = (name: string): object => ({
    name,
    targets: [...new Set(rows.get(name)!.cells)],
    max_score: scoreOf(maxScores, name),
    reference: clusters.get(name)?.name,
  });
  const yaml = formatYaml({
    metadata: {
      id: "ktypr",
      name: "Escherichia coli K antigens, from kTYPr",
      version: versionsOf(database, DEFINITIONS).at(-1),
    },
    engine: { mode: "profile" },
    anchor: ANCHOR,
    conserved: CONSERVED.filter((name) => rows.has(name)).map(toSet),
    types: types.map(toSet),
    targets: genes.sort().map((name) => toTarget(name, cutoffs)),
  }, CREDIT);
  parseSchema(yaml, `${path}, as a schema`);

  const files = [...profiles, ...clusters.values(), { name: "schema.yaml", content: yaml }];
  if (!force) refuseOverwrite(outdir, files.map(({ name }) => name).reverse());
  writeFiles(outdir, files);
  return { targets: genes.length, types: types.length, references: clusters.size };
}
