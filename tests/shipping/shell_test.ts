import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { helps } from "../released/surface.ts";
import { camlhmp, camlhmpOk, run } from "../support/camlhmp.ts";
import { demo } from "../support/demo.ts";
import { ROOT, testWith } from "../support/needs.ts";
import { runOk } from "../support/outside.ts";
import { rowsOf } from "../support/scratch.ts";

const BIN = join(ROOT, "bin/camlhmp");
const COMPLETIONS = {
  "camlhmp blast-re": "blast-region blast-regions",
  "camlhmp type --res": "--resume",
  "camlhmp type -s x --engine b": "blast builtin",
  "camlhmp type --schema ": "",
  "camlhmp import k": "ktypr",
  "/opt/camlhmp-blast-targets --ya": "--yaml",
};

/** Each shell's own variables for a line being completed, then a call of the completer. */
const DRIVERS = {
  bash: 'COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _camlhmp; echo "${COMPREPLY[*]}"',
  zsh:
    'compadd() { shift; print -- ${(M)@:#$words[-1]*} }; _files() { :; }; words=("$@"); CURRENT=$#; _camlhmp',
};

for (const [shell, driver] of Object.entries(DRIVERS)) {
  testWith([shell], `${shell} completes commands, flags and their values`, async () => {
    const { stdout: script } = await camlhmpOk(["completions", shell]);
    for (const [line, offered] of Object.entries(COMPLETIONS)) {
      const program = `compdef() { :; }\n${script}\n${driver}`;
      const { stdout } = await runOk(shell, ["-c", program, shell, ...line.split(" ")]);
      assert.equal(stdout.trim().split(" ").sort().join(" "), offered, line);
    }
  });
}

Deno.test("every command has examples in its help, and is in the manual", async () => {
  const manual = readFileSync(join(ROOT, "docs/commands.md"), "utf8");
  for await (const { words, help } of helps()) {
    const name = words.join(" ");
    assert.match(help, /\nExamples:\n +\S/, name);
    assert.ok(manual.includes(`\`${name}`), `${name} is in docs/commands.md`);
  }
});

Deno.test("a closed pipe is a quiet exit, and the results are still written", async () => {
  using folder = demo();
  for (const args of ["type -s . A.fasta B.fasta", "describe . --silent", "--help"]) {
    const script = `exec 3> >(:); wait $!; "$0" ${args} >&3`;
    const { code, stderr } = await run("bash", ["-c", script, BIN], folder.here);
    assert.deepEqual([code, stderr], [0, ""], args);
  }
  assert.ok(existsSync(folder.path("camlhmp-results/summary.tsv")));
});

testWith(["script"], "a terminal gets colour, unless NO_COLOR is set", async () => {
  const printed = async (setting) =>
    (await run("script", ["-qec", `env ${setting} "${BIN}" check missing.yaml`, "/dev/null"]))
      .stdout;
  assert.ok((await printed("-u NO_COLOR")).includes("\x1b[31m"));
  assert.ok(!(await printed("NO_COLOR=1")).includes("\x1b["));
});

testWith(
  ["blastn", "prodigal", "hmmsearch", "bwa"],
  "doctor says what is there, and what needs the rest",
  async () => {
    using folder = demo();
    const found = rowsOf((await camlhmpOk(["doctor"])).stdout);
    assert.ok(found.length >= 8 && found.every(({ version }) => /^\d+\.\d+/.test(version)));
    const bare = await camlhmp(["doctor"], { env: { PATH: folder.path("tmp") } });
    const bwa = rowsOf(bare.stdout).find(({ tool }) => tool === "bwa");
    assert.deepEqual([bare.code, bwa.version], [0, "missing"]);
    assert.match(bwa.needed_for, /reads/);
    assert.match(bare.stderr, /apt install bwa/);
  },
);
