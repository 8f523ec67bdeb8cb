import * as v from "valibot";
import { METADATA, type SchemaFormat } from "../schema_format.ts";
import type { LocusSchema } from "./mod.ts";

const SHAPE = v.object({ metadata: METADATA, engine: v.object({ mode: v.literal("locus") }) });

export const LOCUS_FORMAT: SchemaFormat<LocusSchema> = {
  shape: SHAPE,
  crossCheck: (root) => root.error("the locus mode is not built yet"),
  resolve: ({ metadata }: v.InferOutput<typeof SHAPE>) => ({ kind: "locus", metadata }),
};
