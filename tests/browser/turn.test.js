// "Your turn", held against the rules as a textbook states them.

import assert from "node:assert/strict";
import { test } from "node:test";

import { withPage } from "./pages.js";

const TIES = "a b 1\na c 1\nb c 1\nc d 3\nb d 3\nd e 0\nx y 1\n";

/** The choices that may follow `made`, and for Dijkstra the estimates. A choice is `[sort, id]`. */
function rules({ algorithm, nodes, edges }, made) {
  const least = (sort, open) => {
    const best = Math.min(...open.map(([, value]) => value));
    return open.filter(([, value]) => value === best && value < Infinity).map(([id]) => [sort, id]);
  };
  const ids = (sort) => made.filter((choice) => choice[0] === sort).map(([, id]) => id);
  const weighed = (isOpen) => edges.flatMap((edge, id) => (isOpen(edge) ? [[id, Number(edge.weight)]] : []));
  if (algorithm === "dijkstra") {
    const estimates = nodes.map((_, node) => (node === 0 ? 0 : Infinity));
    for (const node of ids("nodes")) {
      for (const { to, weight } of edges.filter(({ from }) => from === node)) {
        estimates[to] = Math.min(estimates[to], estimates[node] + Number(weight));
      }
    }
    return { estimates, legal: least("nodes", [...estimates.entries()].filter(([node]) => !ids("nodes").includes(node))) };
  }
  if (algorithm === "prim") {
    const side = new Set([0, ...ids("nodes"), ...ids("edges").flatMap((id) => [edges[id].from, edges[id].to])]);
    const light = least("edges", weighed(({ from, to }) => side.has(from) !== side.has(to)));
    return { legal: light.length > 0 ? light : [...nodes.keys()].filter((node) => !side.has(node)).map((node) => ["nodes", node]) };
  }
  const merged = (trees, { from, to }) => trees.map((tree) => (tree === trees[from] ? trees[to] : tree));
  const trees = ids("edges").map((id) => edges[id]).reduce(merged, [...nodes.keys()]);
  return { legal: least("edges", weighed(({ from, to }) => trees[from] !== trees[to])) };
}

/** Every whole run, with what is legal at each of its steps. */
function runs(trace, made = []) {
  const { legal } = rules(trace, made);
  if (legal.length === 0) return [[]];
  return legal.flatMap((choice) => {
    const { estimates } = rules(trace, [...made, choice]);
    return runs(trace, [...made, choice]).map((rest) => [{ choice, legal, estimates }, ...rest]);
  });
}

/** Runs in the browser. Before each move it tries every illegal one, and gives all that went wrong. */
function play({ all, names }) {
  const [found, $] = [[], (selector) => document.querySelector(selector)];
  const press = (sort, id) => $(`#graph [data-${sort}="${id}"]`).dispatchEvent(new MouseEvent("click", { bubbles: true }));
  const type = (estimates) => {
    for (const label of document.querySelectorAll("#why label")) {
      label.querySelector("input").value = estimates[names.indexOf(label.textContent.trim())];
    }
    $("#why form button").click();
  };
  for (const run of all) {
    dispatchEvent(new KeyboardEvent("keydown", { key: "Home" }));
    for (const [at, { choice, legal, estimates }] of run.entries()) {
      const expect = (selector, what) => $(selector) || found.push(`${what} at ${at} of ${run.map((step) => step.choice)}`);
      if ($("#graph :is(.allowed, .chosen), [data-set=May], [data-set=Q], [data-set=L], .call, .cell")) found.push("a hint");
      for (const id of document.querySelectorAll("#graph [tabindex]").keys()) {
        if (legal.some(([, other]) => other === id)) continue;
        press(choice[0], id);
        expect("#why .illegal", `took ${id}`);
      }
      press(...choice);
      expect("#why .legal", "refused a legal move");
      if ($("#why form")) {
        type(estimates.map((estimate) => estimate + 1));
        expect("#why .illegal", "took wrong estimates");
        type(estimates.map((estimate) => `${estimate},0`));
        expect("#why .legal", "refused the estimates");
        found.asked = true;
      }
      expect(`#graph .tree[data-${choice[0]}="${choice[1]}"]`, "did not follow");
    }
    if (!$("#why").textContent.includes("complete")) found.push("no end");
  }
  return { found, asked: found.asked ?? false };
}

for (const [algorithm, count] of [["prim", 16], ["dijkstra", 2], ["kruskal", 36]]) {
  test(`every legal run of ${algorithm} can be played, and no other move`, () =>
    withPage(TIES, `--algorithm ${algorithm}`, async (page, trace) => {
      const all = runs(trace);
      assert.equal(all.length, count);
      await page.click("#turn");
      assert.deepEqual(await page.evaluate(play, { all, names: trace.nodes }), { found: [], asked: algorithm === "dijkstra" });
    }));
}

test("it can be played with the mouse and from the keyboard", () =>
  withPage(TIES, "--algorithm dijkstra", async (page) => {
    await page.keyboard.press("t");
    await page.getByRole("button", { name: "b", exact: true }).press("Enter");
    assert.match(await page.textContent("#why"), /still at ∞/);
    await page.click('#graph [data-nodes="0"]');
    await page.keyboard.type("1\t");
    await page.keyboard.press("Enter");
    assert.match(await page.textContent("#why"), /Not yet right/);
    await page.getByLabel(/^b/).last().fill("1");
    await page.getByLabel(/^c/).last().fill("1");
    await page.keyboard.press("Enter");
    assert.match(await page.textContent("#why"), /Those are the new estimates/);
  }));

test("past its limit the page says which way it goes on, and still comes to an end", () => {
  const star = Array.from({ length: 14 }, (_, leaf) => `hub n${leaf} 1\n`).join("");
  return withPage(star, "--algorithm prim", async (page) => {
    await page.click("#turn");
    const said = [];
    for (let step = 0; step < 14; step += 1) {
      await page.locator("#lines .crossing").last().dispatchEvent("click");
      said.push(await page.textContent("#why .legal"));
    }
    assert.ok(!said[0].includes("no room") && said.some((text) => text.includes("no room")));
    assert.match(await page.textContent("#why"), /complete/);
  });
});

const treeOf = (page) => page.locator("#lines .tree").evaluateAll((all) => all.map((edge) => Number(edge.dataset.edges)).sort());
const tap = (page, id) => page.click(`#weights [data-edges="${id}"]`);

for (const algorithm of ["prim", "kruskal"]) {
  test(`in ${algorithm}, no control swaps a student's tie for the page's`, () =>
    withPage("a b 1\na c 1\nb c 1\nc d 2.5\nb d 2.5\nd e 7\n", `--algorithm ${algorithm}`, async (page, trace) => {
      await page.click("#turn");
      for (const run of runs(trace)) {
        const own = (steps) => run.slice(0, steps).map(({ choice }) => choice[1]).sort();
        await page.keyboard.press("Home");
        for (const { choice } of run.slice(0, 3)) await tap(page, choice[1]);
        const moves = [
          [() => page.click("#back"), 2],
          [() => page.keyboard.press("ArrowLeft"), 1],
          [() => page.keyboard.press("ArrowRight"), 2],
          [() => page.keyboard.press("c").then(() => page.keyboard.press("c")), 2],
          [() => page.click("#forward"), 3],
          [() => page.keyboard.press("t").then(() => page.keyboard.press("t")), 3],
          [() => page.keyboard.press("End"), 4],
        ];
        for (const [move, steps] of moves) {
          await move();
          assert.deepEqual(await treeOf(page), own(steps), String(move));
        }
        assert.match(await page.textContent("#why"), /the total 11\.5\.$/);
      }
    }));
}

test("a double click on a right edge is one right step", () =>
  withPage(TIES, "--algorithm prim", async (page) => {
    await page.click("#turn");
    await page.dblclick('#weights [data-edges="1"]');
    assert.deepEqual([await treeOf(page), await page.locator("#why .legal").count()], [[1], 1]);
  }));

test("each wrong estimate is marked, and is told what is wrong with it", () =>
  withPage("s a 1000\ns b 1100\ns c 5000\na b 500\na c 200\na d 7\n", "--algorithm dijkstra", async (page) => {
    const submit = async (typed) => {
      for (const [at, text] of typed.entries()) await page.locator("#why input").nth(at).fill(text);
      await page.click("#why form button");
      return page.locator("#why input").evaluateAll((all) => all.map((input) => input.ariaInvalid === "true"));
    };
    await page.click("#turn");
    await page.click('[data-nodes="0"]');
    await submit(["1000", "1100", "5000"]);
    await page.click('[data-nodes="1"]');
    const attempts = [
      [["1500", "1,200", ""], [true, false, true], /b is too large: keep the lesser.* d is blank/],
      [["900", "5000", "7"], [true, true, true], /b is too small.* c has its old estimate.* d has only the edge/],
      [["1100", "1300", "x"], [false, true, true], /c is too large: add the edge.* d is not a number/],
    ];
    for (const [typed, wrong, words] of attempts) {
      assert.deepEqual(await submit(typed), wrong);
      assert.match(await page.textContent("#why .illegal"), words);
    }
    assert.deepEqual(await submit(["1100,0", "1 200", "1007"]), []);
  }));
