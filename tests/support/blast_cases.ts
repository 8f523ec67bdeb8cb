import { existsSync, readFileSync } from "node:fs";
import { camlhmpOk } from "./camlhmp.ts";
import { corpus } from "./needs.ts";
import { rowsOf } from "./scratch.ts";

const TABLE = corpus("blast/cases.tsv");

/** The corpus's runs of Python camlhmp; none where the corpus is missing. */
export const BLAST_CASES = existsSync(TABLE) ? rowsOf(readFileSync(TABLE, "utf8")) : [];

export const runBlastCase = (row, outdir, ...flags) =>
  camlhmpOk([
    row.command,
    ...["--input", corpus("blast/assemblies", row.input)],
    ...["--yaml", corpus("blast/schemas", row.schema, "schema.yaml")],
    ...["--targets", corpus("blast/schemas", row.schema, "targets.fasta")],
    ...["--outdir", outdir, "--prefix", "sample", ...flags],
    ...row.flags.split(" ").filter(Boolean),
  ]);
