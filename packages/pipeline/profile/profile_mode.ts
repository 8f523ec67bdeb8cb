import type { ProfileSchema } from "@camlhmp/schema";
import type { Mode } from "../mode.ts";

function notBuilt(): never {
  throw new Error("the profile mode is not built yet");
}

export const profileMode: Mode<ProfileSchema> = {
  prepare: notBuilt,
  check: notBuilt,
  describe: notBuilt,
};
