import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { parseSchema } from "@camlhmp/schema";
import { scratch } from "../../../tests/support/scratch.ts";
import { importKtypr } from "./mod.ts";

/** Holds `../K1_K2_x.gbk` and `K1.gbk`, deflated, with the texts "pair" and "one". */
const ZIP = Buffer.from(
  "UEsDBBQAAAAIAPA2lF1pHloJBgAAAAQAAAAOAAAALi4vSzFfSzJfeC5nYmsrSMwsAgBQSwMEFAAAAAgA8DaUXfGG" +
    "bHoFAAAAAwAAAAYAAABLMS5nYmvLz0sFAFBLAQIUAxQAAAAIAPA2lF1pHloJBgAAAAQAAAAOAAAAAAAAAAAAAACA" +
    "AQAAAAAuLi9LMV9LMl94Lmdia1BLAQIUAxQAAAAIAPA2lF3xhmx6BQAAAAMAAAAGAAAAAAAAAAAAAACAATIAAABL" +
    "MS5nYmtQSwUGAAAAAAIAAgBwAAAAWwAAAAAA",
  "base64",
);

function database(folder, changes = {}) {
  const files = {
    "ktypr_definitions_v1.tsv": "old\ta\n",
    "ktypr_definitions_v2.tsv": "K1_K2\ta\tRfbA\t\r\nKpsFU\tKpsC\t\t\r\n\r\nK1\ta\t\t\r\n",
    "hmm_cutoffs_v2.tsv": "HMM_ID\tCutoff\na\t20\nRfbA\t30.5\nKpsC\t40\n",
    "max_bitscores_v2.tsv": "K1\t99.5\n",
    "reference_clusters.zip": ZIP,
    ...Object.fromEntries(["a", "RfbA", "KpsC"].map((name) => [`hmms/${name}.hmm`, name])),
    ...changes,
  };
  for (const [name, content] of Object.entries(files)) folder.write(`data/${name}`, content);
  return { database: folder.path("data"), outdir: folder.path("out") };
}

Deno.test("the newest tables become a self-contained schema", async () => {
  using folder = scratch();
  const options = database(folder);
  assert.deepEqual(await importKtypr(options), { targets: 3, types: 2, references: 2 });
  const { metadata, conserved, targets, types } = parseSchema(folder.read("out/schema.yaml"));
  assert.deepEqual([metadata.version, conserved[0].name], ["v2", "KpsFU"]);
  assert.deepEqual(
    targets.map(({ profile, cutoff, scored }) => [folder.read("out", profile), cutoff, scored]),
    [["KpsC", 40, true], ["RfbA", 30.5, false], ["a", 20, true]],
  );
  assert.deepEqual(
    types.map(({ name, maxScore, reference }) => [name, maxScore, folder.read("out", reference)]),
    [["K1", 99.5, "one"], ["K1_K2", undefined, "pair"]],
  );
  assert.equal(types[1].reference, "clusters/K1_K2_x.gbk");
  await assert.rejects(importKtypr(options), /schema\.yaml: .*--force/);
  await importKtypr({ ...options, force: true });
});

Deno.test("a fault in the data is named, and nothing is written", async () => {
  const faults = [
    [{ "ktypr_definitions_v3.tsv": "K1\tb\n" }, /b\.hmm: the profile of the gene "b" is missing/],
    [{ "ktypr_definitions_v3.tsv": "K1\ta\nK1\ta\n" }, /v3\.tsv:2: "K1" has a second row/],
    [
      { "hmm_cutoffs_v3.tsv": "Cutoff,Note,hmm id\n4E+01,new,KpsC\n" },
      /there is no cut-off for "RfbA"/,
    ],
    [{ "max_bitscores_v3.tsv": "K1\t1,234\n" }, /v3\.tsv:1: "K1" needs one number/],
    [{ "reference_clusters.zip": ZIP.subarray(0, 100) }, /\.zip: cannot unpack/],
    [{ "reference_clusters.zip": ZIP.with(45, 0) }, /\.zip: cannot unpack/],
  ];
  for (const [changes, cause] of faults) {
    using folder = scratch();
    await assert.rejects(importKtypr(database(folder, changes)), cause);
    assert.ok(!existsSync(folder.path("out")));
  }
});
