import * as v from "valibot";
import { METADATA, type SchemaFormat } from "../schema_format.ts";
import type { ReadsSchema } from "./mod.ts";

const SHAPE = v.object({ metadata: METADATA, engine: v.object({ mode: v.literal("reads") }) });

export const READS_FORMAT: SchemaFormat<ReadsSchema> = {
  shape: SHAPE,
  crossCheck: (root) => root.error("the reads mode is not built yet"),
  resolve: ({ metadata }: v.InferOutput<typeof SHAPE>) => ({ kind: "reads", metadata }),
};
