// Every edge, weight and legal choice can be seen and tapped, wherever the teacher puts the nodes.

import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, PROJECTOR, TOWNS, placed, withPage } from "./pages.js";

const range = (length) => [...Array(length).keys()];
const NAMES = "Alderby Birchmoor Cedarwick Dockleigh Elmstow Fernhithe Gorsewell Hazelmouth Ivybank".split(" ");
const towns = (place) => placed(NAMES.map((name, at) => `${name} ${place(at).join(" ")} # town ${at} 1\n`).join(""));

/** A ring of 48 nodes, with a chord at most of them. */
const RING = range(88).map((at) => `n${at % 48} n${(at + (at < 48 ? 1 : 2 + (at % 4))) % 48} ${((at * 37) % 89) + 10}.5\n`).join("");
/** Every pair of five nodes, with twins of two edges. */
const PAIRS = `${range(5).flatMap((a) => range(a).map((b) => `n${b} n${a} ${a * b + a}\n`)).join("")}n2 n0 7\nn4 n0 9\n`;

const CASES = [
  ["towns in a wide figure", TOWNS, () => towns((at) => [at, (at * 2) % 3])],
  ["towns on a grid", TOWNS, () => towns((at) => [at % 3, Math.floor(at / 3)])],
  ["towns on a line", TOWNS, () => towns((at) => [at, 0])],
  ["all pairs on a diagonal", PAIRS, () => placed(range(5).map((at) => `n${at} ${at} ${at}\n`).join(""))],
  ["a large ring", RING, () => "--from n0"],
];

/** Runs in the browser. It plays a whole turn, and gives the flaws of each of its states. */
function flawsOfATurn() {
  const { trace, choices } = JSON.parse(document.querySelector("#data").textContent).data;
  const [found, $] = [new Set(), (selector) => document.querySelector(selector)];
  const hits = (shape, attribute, id) => {
    shape.scrollIntoView({ block: "center", inline: "center" });
    const { x, y, width, height } = shape.getBoundingClientRect();
    const top = document.elementFromPoint(x + width / 2, y + height / 2);
    return height >= 9 && top?.closest(`[${attribute}]`)?.getAttribute(attribute) === String(id);
  };

  const nodes = [...document.querySelectorAll("#nodes rect")];
  trace.edges.forEach(({ from, to }, id) => {
    const line = $(`#lines [data-edges="${id}"] .line`);
    const points = Array.from({ length: 101 }, (_, at) => line.getPointAtLength((at / 100) * line.getTotalLength()));
    const isCrossed = (node, at) => at !== from && at !== to && points.some((point) => node.isPointInFill(point));
    if (nodes.some(isCrossed)) found.add(`edge ${id} runs through a node`);
    if (line.getTotalLength() < 16) found.add(`edge ${id} is too short to see`);
  });

  for (const state of new Set(choices.frames)) {
    const { allowed, crossing, remaining } = choices.states[state].level1;
    const candidates = trace.algorithm === "kruskal" ? remaining : crossing;
    const isDense = $("#graph.dense") !== null;
    for (const id of isDense ? (trace.algorithm === "dijkstra" ? [] : candidates) : trace.edges.keys()) {
      if (!hits($(`#weights [data-edges="${id}"] rect`), "data-edges", id)) found.add(`the weight of edge ${id} is hidden`);
    }
    for (const id of allowed.nodes) {
      if (!hits($(`[data-nodes="${id}"] rect`), "data-nodes", id)) found.add(`node ${id} is hidden`);
    }
    $("#forward").click();
  }
  if (!$("#why").textContent.includes("complete")) found.add("no end");
  return [...found];
}

for (const [name, graph, flags] of CASES) {
  for (const algorithm of ["prim", "dijkstra", "kruskal"]) {
    const start = (words) => (algorithm === "kruskal" ? words.replace(/--from \S+/, "--undirected") : words);
    test(`${algorithm} on ${name}`, () =>
      withPage(graph, `--algorithm ${algorithm} ${start(flags())}`, async (page) => {
        await page.click("#turn");
        for (const screen of [PROJECTOR, PHONE]) {
          await page.setViewportSize(screen);
          await page.keyboard.press("Home");
          assert.deepEqual(await page.evaluate(flawsOfATurn), [], `at ${screen.width}px`);
        }
      }));
  }
}

test("a drawing in small type can be zoomed, and the page still does not scroll sideways", () =>
  withPage(TOWNS, towns((at) => [at, 0]), async (page) => {
    await page.setViewportSize(PHONE);
    await page.click("#zoom");
    const type = () => page.evaluate(() => document.querySelector("#graph text").getScreenCTM().a);
    assert.ok(Math.abs((await type()) - 1) < 0.01);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    await page.click("#zoom");
    assert.ok((await type()) < 0.9);
  }));
