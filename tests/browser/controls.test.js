// The controls, and "your turn".

import assert from "node:assert/strict";
import { test } from "node:test";

import { TOWNS, shownStep, withPage } from "./pages.js";

test("buttons, keys, the scrubber and links all move through the steps", () =>
  withPage(TOWNS, "--algorithm prim", async (page, trace, url) => {
    const last = trace.steps.length - 1;
    const moves = [
      [() => page.click("#forward"), 1],
      [() => page.keyboard.press("End"), last],
      [() => page.click("#back"), last - 1],
      [() => page.fill("#scrubber", "4"), 4],
      [() => page.keyboard.press("ArrowLeft"), 3],
      [() => page.reload(), 3],
      [() => page.goto(`${url}#step=6`).then(() => page.getByText("Step 6 of").waitFor()), 6],
    ];
    for (const [move, step] of moves) {
      await move();
      assert.deepEqual([await shownStep(page), page.url()], [step, `${url}#step=${step}`]);
    }
    for (const [link, step] of [["999", last], ["x", 0]]) {
      await page.goto(`${url}#step=${link}`);
      await page.getByText(`Step ${step} of`).waitFor();
    }
  }));

test("play runs to the end, and pauses", () =>
  withPage(TOWNS, "--algorithm prim", async (page, trace) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.keyboard.press("p");
    await page.clock.runFor(4000);
    await page.keyboard.press("p");
    await page.clock.runFor(9000);
    assert.equal(await shownStep(page), 3);
    await page.keyboard.press("p");
    await page.clock.runFor(60_000);
    assert.deepEqual([await shownStep(page), await page.textContent("#play")], [trace.steps.length - 1, "Play"]);
  }));

test("the checks show their meanings, and the theme follows the system until it is switched", () =>
  withPage(TOWNS, "--algorithm prim", async (page) => {
    assert.ok(await page.isHidden("[data-check=prim_invar1]"));
    await page.click("#level1 .verdict");
    assert.ok(await page.isVisible("[data-check=prim_invar1]"));
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await background(), light);
    await page.click("#theme");
    assert.equal(await background(), light);
  }));

test("a step has grade's number too, and a chip outlines what it stands for at the other level", () =>
  withPage("a b 4\na c 2\nb c 3\nc d 5\n", "--algorithm prim", async (page) => {
    await page.fill("#scrubber", "2");
    assert.equal(await page.textContent("#link small"), "grade’s step 1");
    assert.deepEqual(await page.locator(".shared").allTextContents(), ["a–c (2)", "c ← a"]);
    await page.hover("#level2 .shared");
    assert.deepEqual(await page.locator(".twin").allTextContents(), ["a–c (2)", "c ← a"]);
  }));

test("Dijkstra's relaxations are on the graph, with the estimates that they replace", () =>
  withPage("a b 4\na c 1\nc b 2\na d 2\nc d 5\n", "--algorithm dijkstra", async (page) => {
    await page.fill("#scrubber", "2");
    const ids = (selector) => page.locator(selector).evaluateAll((all) => all.map((each) => each.dataset.edges).sort());
    assert.deepEqual([await ids("#lines .relaxed"), await ids("#lines .lowered")], [["2", "4"], ["2"]]);
    assert.deepEqual(await page.locator("#graph .was").allTextContents(), ["4"]);
  }));
