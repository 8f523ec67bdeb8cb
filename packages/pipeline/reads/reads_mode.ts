import type { ReadsSchema } from "@camlhmp/schema";
import type { Mode } from "../mode.ts";

function notBuilt(): never {
  throw new Error("the reads mode is not built yet");
}

export const readsMode: Mode<ReadsSchema> = {
  prepare: notBuilt,
  check: notBuilt,
  describe: notBuilt,
};
