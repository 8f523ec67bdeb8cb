/** Writes all of camlhmp as one file. Usage: `deno task bundle [FOLDER]`. */
import { join } from "node:path";
import { writeFiles } from "@camlhmp/io";
import { makeBundle } from "../packages/cli/tool/make_bundle.ts";

const [folder = "dist"] = Deno.args;
writeFiles(folder, [{ name: "camlhmp.js", content: await makeBundle() }]);
console.log(join(folder, "camlhmp.js"));
