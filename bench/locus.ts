/** The locus mode on whole 1.9 Mb assemblies, against Prodigal alone with the same training file. */
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { withScratchFolder } from "@camlhmp/engine/process";
import { CAMLHMP, compare, CORPUS, measure, reportRatio } from "./measure.ts";

const DATABASE = join(CORPUS, "locus/db");
const ROUNDS = 5;

await withScratchFolder(async (folder) => {
  const [schema, outdir] = [join(folder, "schema"), join(folder, "out")];
  await measure([CAMLHMP, "import", "hicap", DATABASE, "-o", schema]);
  for (const name of ["Hi84", "Hi75", "M21328"]) {
    const assembly = join(folder, `${name}.fasta`);
    const zipped = Deno.readFileSync(join(CORPUS, `locus/assemblies/${name}.fasta.gz`));
    Deno.writeFileSync(assembly, gunzipSync(zipped));
    const { hicap, type, prodigal } = await compare({
      hicap: [CAMLHMP, "hicap", "-q", assembly, "-o", outdir, "-d", DATABASE],
      type: [CAMLHMP, "type", "--schema", schema, "-o", join(folder, name), "--force", assembly],
      prodigal: ["prodigal", "-q", "-m", "-t", join(DATABASE, "prodigal_hi.bin"), "-i", assembly],
    }, ROUNDS);
    reportRatio(`${name}: camlhmp hicap / Prodigal`, hicap, prodigal, { atMost: 1.3 });
    reportRatio(`${name}: camlhmp type / Prodigal`, type, prodigal, { atMost: 1.3 });
  }
});
