import * as v from "valibot";
import { METADATA, type SchemaFormat } from "../schema_format.ts";
import type { ProfileSchema } from "./mod.ts";

const SHAPE = v.object({ metadata: METADATA, engine: v.object({ mode: v.literal("profile") }) });

export const PROFILE_FORMAT: SchemaFormat<ProfileSchema> = {
  shape: SHAPE,
  crossCheck: (root) => root.error("the profile mode is not built yet"),
  resolve: ({ metadata }: v.InferOutput<typeof SHAPE>) => ({ kind: "profile", metadata }),
};
