import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "./support/browser.ts";
import { assertOneLineError, camlhmp, camlhmpOk } from "./support/camlhmp.ts";
import { contig, demo, DEMO_YAML, GENES } from "./support/demo.ts";
import { fasta } from "./support/dna.ts";
import { ROOT, testWith } from "./support/needs.ts";

const MARKUP = `</script><img/src=x/onerror=alert(1)>&amp;'"`;
const namesShown = (page) => page.locator(".result:visible > th").allTextContents();

async function reasonsOf(page, name) {
  await page.getByRole("button", { name, exact: true }).first().click();
  return page.locator(".reasons:visible").last().innerText();
}

testWith(
  ["chromium"],
  "the page sorts, filters and explains, by keyboard and offline",
  async () => {
    using folder = demo();
    folder.write("s10.fa", fasta({ node_7: contig(GENES.a.slice(0, 720)) }));
    folder.write("s9.fa", fasta({ c: contig(GENES.a, GENES.b) }));
    await camlhmp([
      "type",
      "-s",
      ".",
      "-o",
      "out",
      "s10.fa",
      "B.fasta",
      "s9.fa",
      "A.fasta",
      "lost.fa",
    ], folder.here);
    await using browser = await launchBrowser();
    const { page, requests, faults } = await browser.open(folder.path("out/report.html"));
    const chart = await page.locator(".chart tr").allInnerTexts();
    assert.deepEqual(chart.map((row) => row.replace(/\s+/g, " ")), [
      ...["A 1 typed", "A/B 1 ambiguous", "B 1 typed", "no type 1 untyped, 1 failed"],
    ]);

    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", ..."untyped");
    assert.deepEqual(await namesShown(page), ["s10"]);
    await press("Control+a", "Backspace", ...Array(5).fill("Tab"), "Enter");
    assert.deepEqual(await namesShown(page), ["A", "B", "lost", "s9", "s10"]);
    await press("Enter", ...Array(6).fill("Tab"), "Space");
    const reasons = await page.locator(".reasons").innerText();
    assert.match(
      reasons,
      /Coverage \(needs 95\)[^]*falls short\s+100.0%\s+80.\d% ▼\s+node_7:501-[^]*✗ needed/,
    );
    await page.getByLabel("Status").selectOption("typed");
    assert.deepEqual([await namesShown(page), await page.locator(".reasons").isVisible()], [[
      "B",
      "A",
    ], false]);

    const { schema, inputs, tools } = JSON.parse(folder.read("out/results.jsonl").split("\n")[0]);
    assert.ok(reasons.includes(inputs[0].sha256));
    const methods = await page.locator(".method").innerText();
    for (
      const fact of [
        schema.sha256,
        schema.referencesSha256,
        "1.10",
        "min identity 95",
        tools.camlhmp,
      ]
    ) {
      assert.ok(methods.includes(fact), fact);
    }
    assert.deepEqual([requests.length, faults], [1, []]);
  },
);

testWith(["chromium"], "markup in sample, contig, type and schema names stays text", async () => {
  const quoted = JSON.stringify(MARKUP);
  using folder = demo({
    yaml: DEMO_YAML.replace("name: A", `name: ${quoted}`).replace("demo", quoted),
  });
  folder.write("x.fa", fasta([[MARKUP, contig(GENES.a)]]));
  folder.write("sheet.csv", `sample,fasta\n"${MARKUP.replaceAll('"', '""')}",x.fa\n`);
  await using browser = await launchBrowser();
  for (const mode of ["targets", "regions"]) {
    await camlhmpOk(["type", "-s", ".", "-o", mode, "--mode", mode, "sheet.csv"], folder.here);
    const { page, requests, faults } = await browser.open(folder.path(mode, "report.html"));
    await page.getByLabel("Type").first().waitFor();
    await page.locator("select").first().selectOption(MARKUP);
    const reasons = await reasonsOf(page, MARKUP);
    assert.ok(reasons.includes(`Type ${MARKUP}`) && reasons.includes(`${MARKUP}:501-1400`));
    assert.equal(await page.locator(".reasons svg").count(), mode === "regions" ? 1 : 0);
    assert.deepEqual([await page.locator("img").count(), requests.length, faults], [0, 1, []]);
  }
});

testWith(
  ["chromium"],
  "of 5,000 samples any can be found and opened, and all are printed",
  async () => {
    using folder = demo();
    await camlhmpOk(["type", "-s", ".", "-o", "out", "A.fasta"], folder.here);
    const record = JSON.parse(folder.read("out/results.jsonl"));
    const lines = Array.from(
      { length: 5000 },
      (_, n) =>
        `${
          JSON.stringify({
            ...record,
            sample: `s${n}`,
            type: `t${n % 70}`,
            warnings: [`note ${n}`],
          })
        }\n`,
    );
    folder.write("out/results.jsonl", lines.join(""));
    await camlhmpOk(["report", "out"], folder.here);
    await using browser = await launchBrowser();
    const { page } = await browser.open(folder.path("out/report.html"));
    const laidOut = () =>
      page.evaluate(() =>
        [...document.querySelectorAll(".result")].filter((r) => r.checkVisibility()).length
      );
    assert.equal(await laidOut(), 200);
    assert.match(await page.locator(".chart").innerText(), /51 other types/);
    await page.emulateMedia({ media: "print" });
    assert.equal(await laidOut(), 5000);
    await page.emulateMedia({ media: "screen" });
    await page.locator("#search").fill("s4999");
    await page.locator(".result:not([hidden]) button").click();
    assert.match(await page.locator(".reasons").innerText(), /note 4999/);
  },
);

testWith(
  ["chromium", "blastn", "prodigal", "hmmsearch", "bwa"],
  "every example passes its checks, and opens to a drawing",
  async () => {
    using folder = demo();
    await using browser = await launchBrowser();
    const modes = [];
    for (const name of readdirSync(join(ROOT, "examples"))) {
      const example = join(ROOT, "examples", name);
      assert.equal((await camlhmpOk(["check", example])).stdout, "");
      await camlhmpOk(
        ["test", example, "--expect", join(example, "expected.tsv"), "-o", name],
        folder.here,
      );
      const { page, faults } = await browser.open(folder.path(name, "report.html"));
      await page.locator("#open").click();
      await page.locator(".reasons :is(svg, .gauge)").first().waitFor();
      assert.doesNotMatch(await page.locator("main").innerHTML(), /undefined|NaN/);
      assert.deepEqual(faults, []);
      modes.push(JSON.parse(folder.read(name, "results.jsonl").split("\n")[0]).mode);
    }
    assert.deepEqual(modes.sort(), ["locus", "profile", "reads", "targets"]);
  },
);

Deno.test("report builds the same page again, and keeps the old one when it cannot", async () => {
  using folder = demo();
  await camlhmpOk(["type", "-s", ".", "-o", "out", "A.fasta", "B.fasta"], folder.here);
  const page = folder.read("out/report.html");
  Deno.removeSync(folder.path("out/report.html"));
  await camlhmpOk(["report", "out"], folder.here);
  assert.equal(folder.read("out/report.html"), page);
  folder.write("out/results.jsonl", folder.read("out/results.jsonl").slice(0, -20));
  assertOneLineError(await camlhmp(["report", "out"], folder.here), /results.jsonl:2: .*cut off/);
  assert.equal(folder.read("out/report.html"), page);
});
