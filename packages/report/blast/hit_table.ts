import type { Alignment } from "@camlhmp/classifier";
import type { Rows } from "@camlhmp/io/format-table";

/** An alignment with all the columns of the hit table. An engine's `Hit` is one. */
export interface TableHit extends Alignment {
  readonly pident: number;
  readonly qcovs: number;
  readonly mismatch: number;
  readonly gapopen: number;
  readonly evalue: number;
  readonly printed?: { readonly evalue: string; readonly bitscore: string };
}

const COLUMNS = [
  ...["qseqid", "sseqid", "pident", "qcovs", "qlen", "slen", "length", "nident", "mismatch"],
  ...["gapopen", "qstart", "qend", "sstart", "send", "evalue", "bitscore"],
] as (keyof Omit<TableHit, "printed">)[];

/** As C prints it, with two digits or more in the exponent. */
function scientific(value: number, decimals: number): string {
  return value.toExponential(decimals).replace(/(?<=e[-+])\d$/, "0$&");
}

function formatEvalue(evalue: number): string {
  if (evalue < 1e-180) return "0.0";
  if (evalue < 0.0009) return scientific(evalue, 2);
  return evalue.toFixed(evalue < 0.1 ? 3 : evalue < 1 ? 2 : evalue < 10 ? 1 : 0);
}

/** A bit score as BLAST prints it. */
export function formatBitscore(bits: number): string {
  if (bits > 99_999) return scientific(bits, 3);
  return bits > 99.9 ? String(Math.floor(bits)) : bits.toFixed(1);
}

/** The hit table, `P.<tool>.tsv`: BLAST's tabular output under a header. */
export function hitTable(hits: readonly TableHit[]): Rows {
  const rows = hits.map((hit) => {
    const scores = hit.printed ??
      { evalue: formatEvalue(hit.evalue), bitscore: formatBitscore(hit.bitscore) };
    const cells = { ...hit, ...scores, pident: hit.pident.toFixed(3) };
    return COLUMNS.map((column) => cells[column]!);
  });
  return [COLUMNS, ...rows];
}
