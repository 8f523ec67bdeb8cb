import assert from "node:assert/strict";
import { join } from "node:path";
import { readSequenceFile } from "@camlhmp/seq";
import { ROOT, testWith } from "../../tests/support/needs.ts";
import { compileProfile, searchProfiles } from "./mod.ts";
import { readConsensus } from "./read_consensus.ts";

const example = (path) => join(ROOT, "examples/ccr", path);
const textOf = (gene) => Deno.readTextFileSync(example(`profiles/${gene}.hmm`));
const proteinOf = async (gene) =>
  (await readSequenceFile(example(`genes/${gene}.faa`))).records[0].residues;

Deno.test("damage to a profile is named, also where HMMER would search on", () => {
  const sound = textOf("mecI");
  assert.equal(readConsensus(sound, "a.hmm").length, 123);
  assert.equal(readConsensus(sound.replace(/^ +COMPO.*\n/m, ""), "a.hmm").length, 123);
  const faults = [
    ["", /not a profile in HMMER3's text format/],
    [sound.slice(0, 9000), /cut off/],
    [sound + sound, /a\.hmm:\d+: text follows the profile/],
    [sound.replace("amino", "DNA"), /must be of protein/],
    [sound.replace(/^STATS LOCAL MSV.*\n/m, ""), /STATS/],
    [sound.replace("LENG  123", "LENG  124"), /123 positions, but its LENG is 124/],
    [sound.replace(/^( +50 +)\S+/m, "$1oops"), /a\.hmm:\d+: .*do not add up/],
    [sound.replace(/^ +50 .*\n/m, ""), /do not add up/],
  ];
  for (const [text, cause] of faults) assert.throws(() => readConsensus(text, "a.hmm"), cause);
});

testWith(["hmmsearch", "hmmconvert"], "hits keep their indexes, for any threads", async () => {
  // Two profiles of one NAME, and one profile twice.
  const texts = ["ccrA1", "mecI", "ccrA1"].map((gene) => textOf(gene).replace(/NAME.*/, "NAME  x"));
  const profiles = await Promise.all(texts.map((text) => compileProfile(text, "x.hmm")));
  const proteins = [
    new Uint8Array(),
    ...await Promise.all(["ccrA2", "mecI", "ccrA1"].map(proteinOf)),
  ];
  const hits = await searchProfiles(profiles, proteins);
  assert.deepEqual(
    hits.map((hit) => [hit.profileIndex, hit.proteinIndex]),
    [[0, 3], [0, 1], [1, 2], [2, 3], [2, 1]],
  );
  assert.deepEqual(await searchProfiles(profiles, proteins, { threads: 3 }), hits);

  const [larger] = await searchProfiles([profiles[1]], proteins, { databaseSize: 3000 });
  assert.equal(Math.round(Math.log10(larger.evalue / hits[2].evalue)), 3);

  const cut = { ...profiles[1], binary: profiles[1].binary.subarray(0, 2) };
  await assert.rejects(searchProfiles([profiles[0], cut], proteins), { name: "ToolError" });
});
