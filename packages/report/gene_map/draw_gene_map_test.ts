import assert from "node:assert/strict";
import { launchBrowser } from "../../../tests/support/browser.ts";
import { seededRandom } from "../../../tests/support/dna.ts";
import { testWith } from "../../../tests/support/needs.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { drawGeneMap } from "./mod.ts";

const NAMES = ["a", "abcD*", "IS1016", "WWWWWWWW", "a_rather_long_gene_name", "<b>&\"'", "ÅÆ"];
const STYLES = ["solid", "hatched", "hollow", "small"];

function randomMap(seed) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const look = () => ({ label: NAMES[below(7)], colour: "#5cb85c", style: STYLES[below(4)] });
  const stretch = () => {
    let end = 0;
    const genes = some([3, 12, 40][seed % 3], () => {
      const start = end + 1 + below(100);
      end = start + [60, 300, 3000][below(3)];
      return { start, end, strand: "+-"[below(2)], ...look() };
    });
    return { start: 1, end, reversed: random() < 0.5, contigEnds: [0], genes };
  };
  const title = () => "NODE_1_length_MW123456 ".repeat(1 + below(6));
  const tracks = some(3, () => ({ title: title(), notes: [title()], stretches: some(2, stretch) }));
  const firsts = tracks.map(({ stretches }) => stretches[0].genes[0]);
  const links = firsts.slice(1).map((to, at) => ({ from: firsts[at], to, identity: 80 }));
  return { title: title(), tracks, links: seed % 2 ? links : [], legend: some(9, look) };
}

/** In the page: the texts of a map that leave it or overlap, by the separating axis test. */
function clashes(svg) {
  const boxes = [...svg.querySelectorAll("text")].map((text) => {
    const { x, y, width, height } = text.getBBox();
    const [top, bottom] = [y + height * 0.1, y + height * 0.9];
    const corners = [[x, top], [x + width, top], [x + width, bottom], [x, bottom]];
    const points = corners.map((corner) => new DOMPoint(...corner).matrixTransform(text.getCTM()));
    return { text: text.textContent, points };
  });
  const along = ({ points }, [dx, dy]) => points.map(({ x, y }) => x * dx + y * dy);
  const isBefore = (a, b, axis) => Math.max(...along(a, axis)) <= Math.min(...along(b, axis));
  const overlap = (a, b) =>
    ![[1, 0], [0, 1], [1, 1], [1, -1]].some((axis) => isBefore(a, b, axis) || isBefore(b, a, axis));
  const { width, height } = svg.viewBox.baseVal;
  const isOutside = ({ x, y }) => x < 0 || y < 0 || x > width || y > height;
  return boxes.filter((box, at) =>
    box.points.some(isOutside) || boxes.slice(0, at).some((other) => overlap(box, other))
  ).map(({ text }) => text);
}

testWith(["chromium"], "no text overlaps another or leaves the map", async () => {
  using folder = scratch();
  const maps = Array.from({ length: 60 }, (_, seed) => drawGeneMap(randomMap(seed)).text);
  await using browser = await launchBrowser();
  const { page } = await browser.open(folder.write("maps.html", `<meta charset=utf-8>${maps}`));
  const found = await page.evaluate(`[...document.querySelectorAll("svg")].map(${clashes})`);
  assert.deepEqual(found, maps.map(() => []));
  const isXml = (svg) =>
    !new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror, b");
  assert.ok(await page.evaluate(`${JSON.stringify(maps)}.every(${isXml})`));
});

Deno.test("a reversed stretch turns its arrows round", () => {
  const genes = [{ start: 1, end: 100, strand: "+", colour: "red" }];
  const tailAndTip = (reversed) => {
    const stretches = [{ start: 1, end: 500, reversed, genes }];
    const { text } = drawGeneMap({ title: "", tracks: [{ title: "", stretches }] });
    const [tail, , tip] = /<polygon points="([^"]+)/.exec(text)[1].split(" ").map(parseFloat);
    return [tail, tip];
  };
  const [left] = tailAndTip(false);
  assert.deepEqual([tailAndTip(false), tailAndTip(true)], [[left, left + 100], [
    left + 500,
    left + 400,
  ]]);
});
