/** How long Chromium takes to open the report of 5,000 samples, against that of five. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withScratchFolder } from "@camlhmp/engine/process";
import { writeFiles } from "@camlhmp/io";
import { typeSamples } from "@camlhmp/pipeline";
import { readResults, writeReport } from "@camlhmp/pipeline/collection";
import { compare, CORPUS, report, reportRatio } from "./measure.ts";

const SAMPLES = 5000;

await withScratchFolder(async (scratch) => {
  const [few, many] = [join(scratch, "few"), join(scratch, "many")];
  const inputs = [
    "N315",
    "usa300_contigs",
    "type-IIb-AB127982",
    "type-X-AB505630",
    "type-Va-AB121219",
  ]
    .map((name) => join(CORPUS, "blast/assemblies", `${name}.fasta.gz`));
  await typeSamples({ schemas: [join(CORPUS, "blast/schemas/sccmec")], inputs, outdir: few });
  const records = await Array.fromAsync(readResults(join(few, "results.jsonl")));
  const lines = Array.from(
    { length: SAMPLES },
    (_, n) => `${JSON.stringify({ ...records[n % records.length], sample: `sample-${n}` })}\n`,
  );
  writeFiles(many, [{ name: "results.jsonl", content: lines.join("") }]);
  const { size } = Deno.statSync(await writeReport(many));

  // A screenshot is taken once the page has loaded, run its script and been painted.
  const open = (folder: string): string[] => [
    ...["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run"],
    ...["--disable-background-networking", "--disable-component-update", "--disable-sync"],
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${join(scratch, "profile")}`,
    `--screenshot=${join(scratch, "page.png")}`,
    pathToFileURL(join(folder, "report.html")).href,
  ];
  const { large, small } = await compare({ large: open(many), small: open(few) }, 5);
  report("seconds to start Chromium and paint 5,000 samples", large.seconds, { atMost: 2 });
  reportRatio("that time over the page of five samples", large, small);
  report("the page's size, MB", size / 1e6);
});
