import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { camlhmpOk } from "./support/camlhmp.ts";
import { testWith } from "./support/needs.ts";
import { EXAMPLE } from "./support/outside.ts";
import { filesBelow, rowsOf, scratch } from "./support/scratch.ts";

const GENOMES = "/usr/share/doc/ragout/examples/S.Aureus/references";

testWith([GENOMES, "blastn"], "the example schema types the five whole genomes", async () => {
  using out = scratch();
  for (const engine of ["blast", "builtin"]) {
    const { stdout } = await camlhmpOk([
      "type",
      "-s",
      EXAMPLE,
      "--engine",
      engine,
      "-o",
      out.path(engine),
      GENOMES,
    ]);
    assert.deepEqual(
      rowsOf(stdout).map(({ sample, type, status }) => `${sample} ${type} ${status}`),
      [
        ...["COL I typed", "JKD6008 III typed", "N315 II typed", "RF122 - untyped"],
        "USA300_FPR3757 IV typed",
      ],
    );
  }
});

testWith(
  [GENOMES],
  "the example's targets are what extract cuts from the public records",
  async () => {
    using out = scratch();
    await camlhmpOk(["extract", "-i", GENOMES, "-t", join(EXAMPLE, "targets.tsv"), "-o", out.root]);
    assert.equal(
      Object.values(filesBelow(out.root)).join(""),
      readFileSync(join(EXAMPLE, "targets.fasta"), "utf8"),
    );
  },
);
