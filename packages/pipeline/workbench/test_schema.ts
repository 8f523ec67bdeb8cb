import { join } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { InputError, readText } from "@camlhmp/io";
import type { ResultRecord } from "@camlhmp/report";
import { parseSampleSheet } from "../inputs/read_listing.ts";
import { typeSamples, type TypeSamplesOptions } from "../run/type_samples.ts";

/** What {@link testSchema} types. The other options are those of `typeSamples`. */
export interface TestSchemaOptions
  extends Omit<TypeSamplesOptions, "schemas" | "inputs" | "outdir" | "onResult"> {
  readonly schema: string;
  /** A sample sheet with a further column `type`, in which `-` means that no type is expected. */
  readonly expect: string;
  /** Where to keep the results. Without it they are not kept. */
  readonly outdir?: string;
}

/** How a schema did on samples of known type. */
export interface Concordance {
  readonly total: number;
  readonly disagreements: readonly { readonly expected: string; readonly result: ResultRecord }[];
}

/** A failed sample never agrees. The order of a mixture's types is its abundances, so it is free. */
function agrees(expected: string, { type, status }: ResultRecord): boolean {
  if (status === "failed") return false;
  if (expected === "-") return status === "untyped";
  const inOrder = (types: string): string => types.split("+").sort().join("+");
  return status === "mixed" ? inOrder(type) === inOrder(expected) : type === expected;
}

/** Types samples of known type, and gives each disagreement with its reasons. */
export async function testSchema(options: TestSchemaOptions): Promise<Concordance> {
  const rows = parseSampleSheet(await readText(options.expect), options.expect, ["type"]);
  const blank = rows.find(({ cells }) => !cells.type);
  if (blank) {
    throw new InputError(options.expect, 'the row has no type; write "-" for none', blank.line);
  }
  const expectations = new Map(rows.map(({ name, cells }) => [name, cells.type]));
  const disagreements: Concordance["disagreements"][number][] = [];
  await withScratchFolder((scratch) =>
    typeSamples({
      ...options,
      schemas: [options.schema],
      inputs: rows,
      outdir: options.outdir ?? join(scratch, "results"),
      onResult(result): void {
        const expected = expectations.get(result.sample)!;
        if (!agrees(expected, result)) disagreements.push({ expected, result });
      },
    })
  );
  return { total: rows.length, disagreements };
}
