import type { LocusSchema } from "@camlhmp/schema";
import type { Mode } from "../mode.ts";

function notBuilt(): never {
  throw new Error("the locus mode is not built yet");
}

export const locusMode: Mode<LocusSchema> = {
  prepare: notBuilt,
  check: notBuilt,
  describe: notBuilt,
};
