import { InputError } from "@camlhmp/io";
import type { Finding, ReadsSchema } from "@camlhmp/schema";
import { readAssembly } from "@camlhmp/seq";
import { besideSchema, type LoadedSchema } from "../load_schema.ts";

/** The sequences of a schema. */
export interface ReferenceSequences {
  /** One for each type. */
  readonly loci: readonly Uint8Array[];
  /** The contigs of each decoy. */
  readonly decoys: readonly (readonly Uint8Array[])[];
}

/** The files of the loci, and then of the decoys. */
export function referenceFiles(loaded: LoadedSchema<ReadsSchema>): string[] {
  const { types, decoys } = loaded.schema;
  return [...types.map(({ locus }) => locus), ...decoys].map((name) => besideSchema(loaded, name));
}

function sitesOutsideLoci({ types, sites }: ReadsSchema, loci: readonly Uint8Array[]): Finding[] {
  return sites.flatMap(({ ranges }, site) =>
    ranges.flatMap(({ type, start, end }, at): Finding[] => {
      const { length } = loci[types.findIndex(({ name }) => name === type)]!;
      if ((start + end) / 2 <= length) return [];
      const message = `site ${site + 1} lies beyond the ${length} bases of the locus of "${type}"`;
      return [{ severity: "error", message, path: ["sites", site, "positions", at] }];
    })
  );
}

/** Reads a schema's sequences. They are of use only when there are no `errors`. */
export async function readReferences(
  loaded: LoadedSchema<ReadsSchema>,
): Promise<ReferenceSequences & { errors: Finding[] }> {
  const { schema } = loaded;
  const errors: Finding[] = [];
  const contents: Uint8Array[][] = [];
  for (const [at, file] of referenceFiles(loaded).entries()) {
    const isLocus = at < schema.types.length;
    try {
      const records = await readAssembly(file);
      if (isLocus && records.length !== 1) {
        const found = `a locus must be one sequence, but there are ${records.length}`;
        throw new InputError(file, `${found}; join its parts with a run of N`);
      }
      contents.push(records.map(({ residues }) => residues));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const path = isLocus ? ["types", at, "locus"] : ["decoys", at - schema.types.length];
      errors.push({ severity: "error", message: error.message, path });
    }
  }
  const loci = contents.slice(0, schema.types.length).flat();
  if (errors.length === 0) errors.push(...sitesOutsideLoci(schema, loci));
  return { loci, decoys: contents.slice(schema.types.length), errors };
}
