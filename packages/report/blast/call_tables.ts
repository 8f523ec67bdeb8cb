import type {
  AlleleEvidence,
  AllelesVerdict,
  BlastVerdict,
  RegionEvidence,
  RegionsVerdict,
  TargetsVerdict,
  TypeResult,
} from "@camlhmp/classifier";
import type { Rows } from "@camlhmp/io/format-table";
import { formatBitscore } from "./hit_table.ts";

/** What the tables say about the run, beside the verdict. */
export interface RunLabels {
  readonly sample: string;
  readonly schema: { readonly id: string; readonly version: string };
  readonly camlhmpVersion: string;
}

/** Python camlhmp's `P.tsv` and `P.details.tsv`. The alleles mode has no details. */
export interface CallTables {
  readonly result: Rows;
  readonly details?: Rows;
}

/** A row as columns and cells in order. An object would put a locus named `1` first. */
type Row = (readonly [column: string, cell: string])[];

const toRows = (rows: readonly Row[], header: Row = rows[0]!): Rows => [
  header.map(([column]) => column),
  ...rows.map((row) => row.map(([, cell]) => cell)),
];

function provenance({ thresholds }: BlastVerdict, { schema, camlhmpVersion }: RunLabels): Row {
  return [
    ["schema", schema.id],
    ["schema_version", schema.version],
    ["camlhmp_version", camlhmpVersion],
    ["params", `min-coverage=${thresholds.minCoverage};min-pident=${thresholds.minIdentity}`],
  ];
}

function regionComments({ name, counted }: RegionEvidence, prefixed: boolean): string[] {
  return [
    ...counted.hits > 1 ? [`Coverage based on ${counted.hits} hits`] : [],
    ...counted.overlap ? ["There were one or more overlapping hits"] : [],
  ].map((comment) => prefixed ? `${name}:${comment}` : comment);
}

function typeTables(verdict: TargetsVerdict | RegionsVerdict, labels: RunLabels): CallTables {
  const present = new Set(verdict.targets.filter((t) => t.state === "present").map((t) => t.name));
  const regions = verdict.mode === "regions" && new Map(verdict.targets.map((t) => [t.name, t]));
  const regionColumns = (names: readonly string[]): Row => {
    if (!regions) return [];
    const counted = names.map((name) => regions.get(name)!.counted);
    return [
      ["coverage", counted.map(({ coverage }) => toFixedEven(coverage)).join(",")],
      ["hits", counted.map(({ hits }) => hits).join(",")],
    ];
  };
  const commentOn = ({ name, targets, excludes }: TypeResult): string => {
    const found = excludes.filter((target) => present.has(target))
      .map((target) => `Excluded target ${target} found, failing type ${name}`);
    if (!regions) return found.at(-1) ?? "";
    const own = targets.flatMap((t) => regionComments(regions.get(t)!, targets.length > 1));
    return [...own, ...found].join(";");
  };
  const detail = (type: TypeResult): Row => [
    ["sample", labels.sample],
    ["type", type.name],
    ["status", type.passes ? "True" : "False"],
    ["targets", type.targets.filter((target) => present.has(target)).join(",")],
    ["missing", type.targets.filter((target) => !present.has(target)).join(",")],
    ...regionColumns(type.targets),
    ...provenance(verdict, labels),
    ["comment", commentOn(type)],
  ];

  const passing = verdict.types.filter(({ passes }) => passes);
  const names = passing.map(({ name }) => name);
  const listed = regions ? passing.flatMap(({ targets }) => targets) : [...present];
  const comment = passing.length === 1
    ? commentOn(passing[0]!)
    : passing.length > 1
    ? `Found matches for multiple types including: ${names.join(", ")}`
    : `A type could not be determined${listed.length > 0 ? ", but one or more targets found" : ""}`;
  const result: Row = [
    ["sample", labels.sample],
    ["type", names.length > 1 ? "multiple" : names[0] ?? "-"],
    ["targets", listed.join(",")],
    ...regionColumns(listed),
    ...provenance(verdict, labels),
    ["comment", comment],
  ];
  const header = detail({ name: "", targets: [], excludes: [], passes: false, closeness: 0 });
  return { result: toRows([result]), details: toRows(verdict.types.map(detail), header) };
}

/** Two decimals, with an exact half going to the even digit as it does in Python. */
function toFixedEven(value: number): string {
  const isTieToRoundDown = (value * 8) % 4 === 1;
  return (isTieToRoundDown ? value - 0.001 : value).toFixed(2);
}

function alleleColumns(locus: AlleleEvidence): Row {
  const { name, state, alleles, severalHits, coverage, pieces, bitscore } = locus;
  const row = (...cells: string[]): Row =>
    ["id", "pident", "qcovs", "bitscore", "comment"].map((
      key,
      at,
    ) => [`${name}_${key}`, cells[at]!]);
  if (state !== "present") return row("-", "0", "0", "0", "No hits met thresholds");
  const { identity } = pieces[0]!;
  const comment = alleles.length > 1
    ? "Exact matches to multiple alleles"
    : alleles.length === 0 && severalHits
    ? "No exact matches to known alleles"
    : "";
  return row(
    alleles.join(",") || "NEW",
    Number.isInteger(identity) ? identity.toFixed(1) : String(identity),
    String(coverage < 99 ? Math.round(coverage) : Math.floor(coverage)),
    formatBitscore(bitscore),
    comment,
  );
}

function alleleTables(verdict: AllelesVerdict, labels: RunLabels): CallTables {
  const loci = verdict.targets.flatMap(alleleColumns);
  return { result: toRows([[["sample", labels.sample], ...provenance(verdict, labels), ...loci]]) };
}

/** A verdict as Python camlhmp's tables. They give the strict answer, with no split targets. */
export function callTables(verdict: BlastVerdict, labels: RunLabels): CallTables {
  return verdict.mode === "alleles" ? alleleTables(verdict, labels) : typeTables(verdict, labels);
}
