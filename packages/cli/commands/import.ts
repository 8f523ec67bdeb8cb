import { examples } from "../flags.ts";
import type { DefineCommand } from "../session.ts";
import { defineImportHicap } from "./hicap.ts";
import { defineImportKtypr } from "./ktypr.ts";
import { defineImportSerocall } from "./serocall.ts";

export const defineImport: DefineCommand = (parent, session) => {
  const command = parent.command("import").helpCommand(false)
    .description("Make a schema from the database of hicap, kTYPr or SeroCall");
  for (const define of [defineImportHicap, defineImportKtypr, defineImportSerocall]) {
    define(command, session);
  }
  examples(command, "camlhmp import hicap hicap/database -o schemas/cap");
};
