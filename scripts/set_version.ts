/** Gives every package one version. Usage: `deno task version 1.2.3`, from the top folder. */
import { writeFiles } from "@camlhmp/io";

const [version = ""] = Deno.args;
if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) {
  console.error(`error: the version must be like 1.2.3, found "${version}"`);
  Deno.exit(2);
}
const packages = [...Deno.readDirSync("packages")].map(({ name }) => `packages/${name}/deno.json`);
const manifests = ["package.json", ...packages].map((name) => ({
  name,
  content: Deno.readTextFileSync(name).replace(/(?<="version": ")[^"]+/, version),
}));
writeFiles(".", manifests);
