import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { assertOneLineError, camlhmp, camlhmpOk, run, startCamlhmp } from "../support/camlhmp.ts";
import { fasta, randomDna } from "../support/dna.ts";
import { ROOT, testWith } from "../support/needs.ts";
import { filesBelow, rowsOf, scratch } from "../support/scratch.ts";

const EXAMPLE = join(ROOT, "examples/mixture");
const MIXED = [1, 2].map((mate) => join(EXAMPLE, `samples/mixed_R${mate}.fastq.gz`));
const linesOf = (path) => gunzipSync(readFileSync(path)).toString().split(/(?<=\n)/);

/** A test with a scratch folder that holds the cache, and a way to run `serocall` into it. */
function testCommand(name, body) {
  testWith(["bwa"], name, async () => {
    using folder = scratch();
    const env = { CAML_CACHE: folder.path("cache"), CAML_SEROCALL_DB: EXAMPLE };
    const serocall = (args, more) =>
      camlhmp(["serocall", "--silent", ...args], { env: { ...env, ...more }, cwd: folder.root });
    await body({ folder, env, serocall });
  });
}

/** A PATH on which `bwa mem` runs a script, with the real program as `$bwa`. */
async function pathWithBrokenBwa(folder, script) {
  const real = (await run("sh", ["-c", "command -v bwa"])).stdout.trim();
  const wrapper = `#!/bin/sh\nbwa=${real}\n[ "$1" = mem ] || exec $bwa "$@"\n${script}\n`;
  folder.write("bin/bwa", wrapper, 0o755);
  return `${folder.path("bin")}:${Deno.env.get("PATH")}`;
}

testCommand("the example passes its own test and check", async ({ env }) => {
  const { stdout } = await camlhmpOk(["test", EXAMPLE, "--expect", `${EXAMPLE}/expected.tsv`], {
    env,
  });
  assert.match(stdout, /4\/4/);
  const checked = await camlhmpOk(["check", EXAMPLE], { env });
  assert.match(checked.stdout + checked.stderr, /0 errors, 0 warnings/);
});

testCommand("type takes pairs, single reads and assemblies", async ({ folder, env }) => {
  const single = folder.write("single.fq", linesOf(MIXED[0]).join("").toLowerCase());
  const inputs = [...MIXED, single, join(EXAMPLE, "samples/assembly.fasta")];
  const flags = ["-s", EXAMPLE, "-o", folder.path("out"), "--min-pident", "90"];
  const { stdout, stderr } = await camlhmpOk(["type", ...flags, ...inputs], { env });
  assert.match(stderr, /--min-pident has no meaning/);
  assert.deepEqual(rowsOf(stdout).map(({ type, status }) => `${type} ${status}`), [
    "1A+2 mixed",
    "1A+2 mixed",
    "3A/3B typed",
  ]);
  const [{ percent, interval, depth }] = JSON.parse(folder.read("out/results.jsonl").split("\n")[0])
    .abundances;
  assert.ok(Math.abs(percent - 75) < 5 && interval[0] < percent && percent < interval[1]);
  assert.ok(Math.abs(depth - 24) < 3);
  assert.match(folder.read("out/samples/mixed/mixture_example.calls.txt"), /\n1A\t7\d\.\d%\n2\t/);
  assert.match(
    folder.read("out/samples/assembly/mixture_example.matches.fasta"),
    /^>3B contig1:3001-6002\(\+\)/,
  );
});

testCommand(
  "the files are the same for any threads, and from pipes",
  async ({ folder, env, serocall }) => {
    // Enough reads for several of BWA's batches.
    const reads = MIXED.map((path, at) =>
      folder.write(`in${at}`, linesOf(path).join("").repeat(25))
    );
    assert.equal((await serocall(["-t", "1", "-o", "one/sero", ...reads])).code, 0);
    const piped = `"$0" serocall --thread 3 --output many/sero <(gzip -1 <"$1") <(cat "$2")`;
    const { code, stderr } = await run("bash", ["-c", piped, join(ROOT, "bin/camlhmp"), ...reads], {
      env,
      cwd: folder.root,
    });
    assert.equal(code, 0, stderr);
    assert.deepEqual(readdirSync(folder.path("one")).sort(), ["sero_calls.txt", "sero_counts.txt"]);
    assert.deepEqual(filesBelow(folder.path("many")), filesBelow(folder.path("one")));
  },
);

testCommand("no type gives the header and no rows", async ({ folder, serocall }) => {
  const read = folder.write("other.fq", `@a\n${randomDna(100, 1)}\n+\n${"I".repeat(100)}\n`);
  assert.equal((await serocall([read])).code, 0);
  assert.equal(
    folder.read("sero_calls.txt"),
    "##fileformat=SeroCallv1.0\n##NumReads=1\n##NumUnmapped=1\n##NumGenome=0\n##NumOther=0\n" +
      "##NumCapsule=0\n#SEROTYPE\tPERCENTAGE\n",
  );
});

testCommand(
  "bad reads are one-line errors, and nothing is written",
  async ({ folder, serocall }) => {
    const lines = linesOf(MIXED[1]);
    const faults = [
      [lines.toSpliced(400, 4).join(""), /bad: record 101 is "r102\/2".*out of step/],
      [lines.slice(0, 400).join(""), /bad: the file ends after record 100/],
      [lines.slice(0, 402).join(""), /bad: record 101 is cut off/],
      [gzipSync(lines.join("")).subarray(0, 9000), /bad: .*record \d+, the gzip data is cut off/],
      [fasta({ contig: "ACGT" }), /bad: record 1 is FASTA/],
    ];
    for (const [content, message] of faults) {
      assertOneLineError(await serocall([MIXED[0], folder.write("bad", content)]), message);
    }
    assertOneLineError(await serocall(MIXED, { CAML_SEROCALL_DB: "" }), /CAML_SEROCALL_DB/, 2);
    assert.deepEqual(readdirSync(folder.root).sort(), ["bad", "cache"]);
  },
);

testCommand(
  "a BWA that dies, stops short or is missing is an error",
  async ({ folder, serocall }) => {
    const faults = {
      "kill -KILL $$": /bwa was killed by SIGKILL/,
      '$bwa "$@"; exit 3': /bwa failed with exit code 3/,
      "cat >/dev/null": /bwa answered for 0 of \d+ pairs/,
      '$bwa "$@" | sed 300,\\$d': /bwa answered for 1\d\d of \d+ pairs/,
    };
    for (const [script, message] of Object.entries(faults)) {
      const PATH = await pathWithBrokenBwa(folder, script);
      assertOneLineError(await serocall(MIXED, { PATH }), message);
    }
    assertOneLineError(await serocall(MIXED, { PATH: folder.root }), /apt install bwa/);
    assert.ok(!existsSync(folder.path("sero_calls.txt")));
  },
);

testCommand("Ctrl-C stops BWA and leaves no file", async ({ folder, env }) => {
  const PATH = await pathWithBrokenBwa(folder, "echo $$ >pid.tmp; mv pid.tmp pid; exec sleep 600");
  const options = { env: { ...env, PATH }, cwd: folder.root };
  const { child, done } = startCamlhmp(["serocall", ...MIXED], options);
  while (!existsSync(folder.path("pid"))) await new Promise((wake) => setTimeout(wake, 20));
  child.kill("SIGINT");
  assert.equal((await done).code, 130);
  assert.throws(() => Deno.kill(Number(folder.read("pid")), "SIGCONT"), Deno.errors.NotFound);
  assert.ok(!existsSync(folder.path("sero_calls.txt")));
});

testCommand(
  "a changed locus is indexed again, and faults in it are reported",
  async ({ folder, env, serocall }) => {
    const schema = folder.path("schema");
    cpSync(EXAMPLE, schema, { recursive: true });
    const typed = async () => {
      assert.equal((await serocall(["--schema", schema, ...MIXED])).code, 0);
      return folder.read("sero_calls.txt").match(/^\w+(?=\t)/gm);
    };
    const checked = async () => (await camlhmp(["check", schema], { env })).stdout;
    assert.deepEqual(await typed(), ["1A", "2"]);
    folder.write("schema/loci/2.fasta", fasta({ other: randomDna(3000, 2) }));
    assert.deepEqual(await typed(), ["1A"]);

    folder.write("schema/loci/2.fasta", folder.read("schema/loci/3A.fasta"));
    assert.match(await checked(), /:\d+:\d+: warning: "2" and "3A" have the same locus/);
    folder.write("schema/loci/1B.fasta", folder.read("schema/loci/1A.fasta"));
    assert.match(await checked(), /warning: the loci do not differ at this site/);
    folder.write("schema/decoy.fasta", folder.read("schema/loci/1A.fasta"));
    assert.match(await checked(), /"1A" are outside the decoys.*mask the locus/);
    assertOneLineError(await serocall(["--schema", schema, ...MIXED]), /mask the locus/);
    folder.write("schema/loci/1A.fasta", fasta({ short: randomDna(500, 3) }));
    assert.match(await checked(), /site 1 lies beyond the 500 bases of the locus of "1A"/);
    folder.write("schema/loci/1A.fasta", fasta({ a: "ACGT", b: "ACGT" }));
    assert.match(await checked(), /1A.fasta: a locus must be one sequence/);
  },
);
