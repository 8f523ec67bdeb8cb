import assert from "node:assert/strict";
import { classifyProfiles } from "@camlhmp/classifier/profile";
import { parseSchema } from "@camlhmp/schema";
import { explainProfile } from "./mod.ts";

const schema = parseSchema(`
metadata: {id: demo}
engine: {mode: profile}
anchor: {target: "<a>"}
targets: [{name: "<a>", cutoff: 100}, {name: "<b>", cutoff: 100}]
types: [{name: "<i>", targets: ["<a>", "<b>"]}]`);

/** The page is built from results.jsonl, so the verdict goes through JSON. */
function explain(hits) {
  const evidence = { hits, anchors: hits, genes: hits.map(({ gene }) => gene) };
  return explainProfile(JSON.parse(JSON.stringify(classifyProfiles(schema, evidence)))).text;
}

Deno.test("a verdict is drawn with its missing genes, and names stay text", () => {
  const place = {
    contig: "<u>",
    contigIndex: 0,
    contigLength: 950,
    start: 1,
    end: 900,
    strand: "+",
  };
  const html = explain([{ target: "<a>", gene: { place }, score: 250 }]);
  assert.match(html, /<svg.*&lt;u&gt;:1-900.*&lt;b&gt;<\/th><td>✗ missing/s);
  assert.doesNotMatch(html, /<[abiu]>|undefined|NaN/);
  assert.match(explain([]), /The anchor &lt;a&gt; was not found/);
});
