/** Runs benchmarks one after another. Usage: `deno task bench [NAME...]`; all by default. */
import { join } from "node:path";
import { ROOT } from "./measure.ts";

const NAMES = ["commands", "scale", "aligner", "locus", "profile", "reads", "page"];

for (const name of Deno.args.length > 0 ? Deno.args : NAMES) {
  console.log(`# ${name}`);
  const args = ["run", "--allow-all", join(ROOT, "bench", `${name}.ts`)];
  if (!(await new Deno.Command(Deno.execPath(), { args }).spawn().status).success) {
    Deno.exitCode = 1;
  }
}
