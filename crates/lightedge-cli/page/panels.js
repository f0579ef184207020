// What each level's panel holds at one step. A change is found by comparing with the frame before.

import { edgeName, labels, nameOf, sortOf, trace, valueOf } from "./data.js";
import { classes, html } from "./dom.js";
import { drawForest, drawTree, hasBrokenNode } from "./structures.js";

/** @type {(mark: string, ...content: (Node | string)[]) => HTMLElement} */
const chip = (mark, ...content) => html("span", { class: `chip ${mark}`.trim() }, ...content);

/**
 * Marks a chip as part of what levels 1 and 2 share. Chips with one key stand for each other.
 * @type {(element: HTMLElement, key: string, isShaded?: boolean) => HTMLElement}
 */
function shared(element, key, isShaded = true) {
  element.dataset.stands = key;
  element.classList.toggle("shared", isShaded);
  return element;
}

/** How the level-1 state is made from the level-2 one. */
const ABSTRACTION = {
  prim: "A = π without the nodes in Q",
  dijkstra: "S = the nodes of V; D = V and Q",
  kruskal: "E = L, unsorted; U = the trees of T",
}[trace.algorithm];

export const note = (/** @type {string} */ text) => html("p", { class: "note" }, text);

/**
 * A named set. If it is too long for its panel, it is cut short at its `spare` end.
 * @type {(name: string, gloss: string, spare: "first" | "last", chips: HTMLElement[]) => HTMLElement[]}
 */
const row = (name, gloss, spare, chips) => [
  html("dt", {}, name, html("small", {}, gloss)),
  html("dd", { "data-set": name, "data-spare": spare }, ...(chips.length > 0 ? chips : ["∅"])),
];

/** @type {(sort: Sort, frame: Frame, before: Frame) => HTMLElement[]} */
function grown(sort, frame, before) {
  const arrivals = new Set(trace.steps.slice(0, frame.step + 1).flatMap((earlier) => earlier.level1[sort]));
  const members = [...arrivals].filter((id) => frame.level1[sort].includes(id));
  const isShared = (trace.algorithm === "dijkstra") === (sort === "nodes") && trace.algorithm !== "kruskal";
  const member = (/** @type {number} */ id) => chip(classes({ changed: !before.level1[sort].includes(id) }), nameOf(sort, id));
  return members.map((id) => (isShared ? shared(member(id), `${sort} ${id}`) : member(id)));
}

/** @type {(now: Entry[], before: Entry[], finished?: number[]) => HTMLElement[]} */
function entries(now, before, finished = []) {
  const gone = before.filter(({ node }) => valueOf(now, node) === undefined);
  const kept = now.map(({ node, value }) => {
    const old = valueOf(before, node);
    const struck = old === undefined || old === value ? [] : [html("s", {}, old), " "];
    const element = chip(classes({ changed: old !== value }), `${labels[node]}: `, ...struck, value);
    return trace.algorithm === "dijkstra" ? shared(element, `nodes ${node}`, finished.includes(node)) : element;
  });
  return [...gone.map(({ node, value }) => chip("gone", `${labels[node]}: ${value}`)), ...kept];
}

/** @param {Frame} frame */
function options(frame) {
  const [{ allowed, chosen, discarded }, sort] = [frame.level1, sortOf(frame)];
  const mark = (/** @type {number} */ id) => (chosen[sort].includes(id) ? "taken" : "other");
  const chips = allowed[sort].map((id) => chip(mark(id), nameOf(sort, id)));
  const remark = chips.length === 1 && frame.kind === "choose" && frame.violations.length === 0 ? [note("no other")] : [];
  return [
    ...(chips.length > 0 ? row("May", "choose", "last", [...chips, ...remark]) : []),
    ...(discarded.length > 0 ? row("Drop", "cycles", "last", discarded.map((id) => chip("", edgeName(id)))) : []),
  ];
}

/** @type {(frame: Frame, before: Frame) => HTMLElement[]} */
export function setsPanel(frame, before) {
  const isFinished = (/** @type {Entry} */ { node }) => Number(frame.level1.nodes.includes(node));
  const estimates = [...frame.level1.estimates].sort((a, b) => isFinished(a) - isFinished(b));
  const lightestFirst = frame.level2.work;
  const remaining = [...frame.level1.remaining].sort((a, b) => lightestFirst.indexOf(a) - lightestFirst.indexOf(b));
  const sets = {
    prim: () => [
      row("S", "nodes", "first", grown("nodes", frame, before)),
      row("A", "edges", "first", grown("edges", frame, before)),
    ],
    dijkstra: () => [
      row("S", "finished", "first", grown("nodes", frame, before)),
      row("D", "estimates", "last", entries(estimates, before.level1.estimates, frame.level1.nodes)),
    ],
    kruskal: () => [
      row("T", "chosen", "first", grown("edges", frame, before)),
      row("E", "remaining", "last", remaining.map((id) => shared(chip("", edgeName(id)), `edges ${id}`))),
    ],
  };
  const unseen = frame.kind === "unseen" ? [note("Level 1 does not see this step.")] : [];
  return [...unseen, html("dl", {}, ...options(frame), ...sets[trace.algorithm]().flat())];
}

/**
 * The student's own state. Each set is in the order of the file, since an order by weight would tell the answer.
 * @param {Level1} level1
 */
export function turnPanel({ nodes, edges, estimates, remaining }) {
  const chips = (/** @type {Sort} */ sort, /** @type {number[]} */ ids) =>
    [...ids].sort((a, b) => a - b).map((id) => chip("", nameOf(sort, id)));
  const byNode = [...estimates].sort((a, b) => a.node - b.node);
  const rows = {
    prim: () => [row("S", "nodes", "first", chips("nodes", nodes)), row("A", "edges", "first", chips("edges", edges))],
    dijkstra: () => [row("S", "finished", "first", chips("nodes", nodes)), row("D", "estimates", "last", entries(byNode, byNode))],
    kruskal: () => [row("T", "chosen", "first", chips("edges", edges)), row("E", "remaining", "last", chips("edges", remaining))],
  };
  return [html("dl", {}, ...rows[trace.algorithm]().flat())];
}

/**
 * A long class names only its first members: level 4 draws them all.
 * @type {(members: number[], changed: boolean) => HTMLElement}
 */
function classChip(members, changed) {
  const names = members.map((node) => labels[node]);
  const shown = names.filter((_, at) => names.slice(0, at).join(", ").length < 34);
  const rest = names.length - shown.length;
  const element = chip(classes({ changed }), `{${(rest > 1 ? [...shown, `+${rest} more`] : names).join(", ")}}`);
  element.title = names.join(", ");
  return element;
}

/** @type {(frame: Frame, before: Frame) => HTMLElement[]} */
export function queuePanel({ level1, level2: now }, { level2: before }) {
  const abstraction = html("p", { class: "abstraction" }, ABSTRACTION);
  if (trace.algorithm === "kruskal") {
    const taken = before.work.filter((id) => !now.work.includes(id));
    const work = [...taken.map((id) => chip("gone", edgeName(id))), ...now.work.map((id) => shared(chip("", edgeName(id)), `edges ${id}`))];
    const parts = now.classes.map((members) => {
      const changed = !before.classes.some((old) => old.join() === members.join());
      return classChip(members, changed);
    });
    return [abstraction, html("dl", {}, ...row("L", "work list", "last", work), ...row("U", "classes", "last", parts))];
  }
  const parents = now.parents.map(({ node, from, edge }) => {
    const changed = !before.parents.some((old) => old.node === node && old.edge === edge);
    const element = chip(classes({ changed }), `${labels[node]} ← ${labels[from]}`);
    const isInTree = trace.algorithm === "prim" && edge !== null && level1.edges.includes(edge);
    return isInTree ? shared(element, `edges ${edge}`) : element;
  });
  const finished = trace.algorithm === "dijkstra" ? row("V", "finished", "first", entries(now.finished, before.finished, level1.nodes)) : [];
  const queue = row("Q", "queue", "last", entries(now.queue, before.queue));
  return [abstraction, html("dl", {}, ...queue, ...row("π", "parents", "first", parents), ...finished)];
}

/** @param {Frame} frame */
export function codePanel({ level3 }) {
  const lines = trace.code.map((code, index) => {
    const calls = level3.filter((call) => call.line === index + 1).map((call, at, all) => {
      const name = all[at - 1]?.function === call.function ? "" : call.function;
      const reply = call.reply === null ? [] : [" → ", html("b", {}, call.reply)];
      return html("span", { class: "call" }, html("span", { class: "function" }, name), `(${call.arguments.join(", ")})`, ...reply);
    });
    const cells = [html("td", {}, html("code", {}, code)), html("td", { "data-spare": "last" }, ...calls)];
    return html("tr", { class: classes({ active: calls.length > 0 }) }, ...cells);
  });
  return [html("table", {}, ...lines)];
}

/** @type {(frame: Frame, before: Frame, room: { width: number, height: number }) => Element[]} */
export function structurePanel({ level4: now }, { level4: before }, room) {
  const key = (/** @type {string} */ text) => html("p", { class: "key" }, text);
  switch (now.structure) {
    case "tree":
      if (!now.root) return [note("The tree is empty.")];
      if (hasBrokenNode(now.root)) return [drawTree(now.root, room), key("The dashed node’s min is not the least entry of its subtree.")];
      return [drawTree(now.root, room), key("Red is round, black is square. min: the least entry of the subtree.")];
    case "forest": {
      const old = before.structure === "forest" ? before.parents : now.parents;
      const moved = [...now.parents.keys()].filter((node) => old[node] !== now.parents[node]);
      return [drawForest(now.parents, moved, room), key("Each node hangs from its parent. Roots are black.")];
    }
    case "list":
      return [html("dl", {}, ...row("Q", "entries", "last", entries(now.entries, now.entries)))];
    case "packed":
      return [note("The page does not draw this level here.")];
  }
}
