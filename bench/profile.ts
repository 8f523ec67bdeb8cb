/**
 * `camlhmp type` on one whole genome, against the bare steps: Prodigal on the genome, then
 * `hmmsearch` of the text profiles on the flank. Run it with `deno run --allow-all bench/profile.ts`.
 */
import { join } from "node:path";
import { withScratchFolder } from "@camlhmp/engine/process";
import { CAMLHMP, compare, CORPUS, measure, report, reportRatio, shell } from "./measure.ts";

const ROUNDS = 3;
const GENOME = join(CORPUS, "hmm/inputs/NC_008253.fna.gz");
/** 30 kb on each side of its anchor. The bare steps are told, and so spared a search. */
const FLANK = ["3156695", "3218824"];

const SET_UP = `set -e; cd "$1"; mkdir data; cp "$2"/*.tsv "$2"/*.zip data
  tar -C data -xf "$2"/hmms.tar.xz; cat data/hmms/*.hmm >all.hmm; gzip -dc "$3" >genome.fna
  "$4" import ktypr data -o schema`;
const BARE_STEPS = `set -e; cd "$1"; prodigal -q -i genome.fna -a all.faa -o /dev/null
  awk -v from="$2" -v to="$3" '/^>/ { keep = $5 >= from && $3 <= to } keep' all.faa >flank.faa
  hmmsearch --tblout hits.tbl all.hmm flank.faa`;
const TYPE =
  `set -e; cd "$1"; CAML_CACHE=cache "$2" type -s schema -o out --force "\${@:3}" genome.fna |
  grep -w K15`;

await withScratchFolder(async (folder) => {
  await measure(shell(SET_UP, folder, join(CORPUS, "hmm/db"), GENOME, CAMLHMP));
  const type = shell(TYPE, folder, CAMLHMP);
  const first = await measure(type);
  const { bare, ours, oneJob } = await compare({
    bare: shell(BARE_STEPS, folder, ...FLANK),
    ours: type,
    oneJob: shell(TYPE, folder, CAMLHMP, "--jobs", "1"),
  }, ROUNDS);
  reportRatio("profile: bare steps / camlhmp type", bare, ours, { atLeast: 5 });
  reportRatio("profile: bare steps / camlhmp type --jobs 1", bare, oneJob);
  report("profile: first run, which compiles the profiles (s)", first.seconds);
  report("profile: peak memory (MB)", Math.max(first.megabytes, ours.megabytes), { atMost: 600 });
});
