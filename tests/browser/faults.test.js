// A hidden fault gives the class no false lead, and no hint of the step at which it shows.

import assert from "node:assert/strict";
import { test } from "node:test";

import { TOWNS, VILLAGES, lightedge, withPage } from "./pages.js";

/** Runs in the browser, and gives all the text that is shown before the last step. */
function textsOnTheWay() {
  const texts = [];
  dispatchEvent(new KeyboardEvent("keydown", { key: "End" }));
  for (const forward = document.querySelector("#forward"); !forward.disabled; forward.click()) {
    const part = (selector) => document.querySelector(selector).innerText;
    texts.push({ counter: part("#link").split("\n")[0], levels: part("#levels") });
  }
  return texts;
}

const { faults } = JSON.parse(lightedge("audit", "--faults", "--json"));
for (const { name } of faults.filter(({ algorithm }) => ["prim", "dijkstra", "kruskal"].includes(algorithm))) {
  test(`${name}, hidden`, () =>
    withPage(TOWNS, `--fault ${name} --hide-fault`, async (page, trace) => {
      const source = await page.content();
      assert.ok(!source.includes(trace.fault.name) && !source.includes(trace.fault.mistake));
      assert.match(await page.textContent("#fault"), trace.passed ? /nothing to find\.$/ : /What is the mistake\?$/);
      assert.doesNotMatch(await page.innerText("#levels"), /fault|plain list|packed/i);
      if (trace.passed) return;
      assert.ok(await page.isHidden("#scrubber"));
      const texts = await page.evaluate(textsOnTheWay);
      assert.deepEqual(texts.map(({ counter }) => counter), trace.steps.slice(0, -1).map(({ step }) => `Step ${step}`));
      assert.ok(texts.every(({ levels }) => !/fault|✗/i.test(levels)));
    }));
}

test("a broken annotation is marked in the tree, at the step that breaks it", () =>
  withPage(VILLAGES, "--fault stale-annotation", async (page, trace) => {
    await page.fill("#scrubber", String(trace.steps.length - 2));
    assert.equal(await page.locator(".cell.broken").count(), 0);
    await page.click("#forward");
    assert.ok((await page.locator(".cell.broken").count()) > 0);
  }));
