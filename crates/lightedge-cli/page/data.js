// The recorded run, and its things in words. The page looks everything up here and computes no step itself.

import { byId } from "./dom.js";

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent ?? "").data;
export const { trace, labels, choices } = data;

/** @param {number} id */
export function edgeName(id) {
  const { from, to, weight } = trace.edges[id];
  return `${labels[from]}${trace.directed ? "→" : "–"}${labels[to]} (${weight})`;
}

/** @type {(sort: Sort, id: number) => string} */
export const nameOf = (sort, id) => (sort === "nodes" ? labels[id] : edgeName(id));

/** @type {(entries: Entry[], node: number) => string | undefined} */
export const valueOf = (entries, node) => entries.find((entry) => entry.node === node)?.value;

/**
 * What a frame's choice is among: Dijkstra's is a node, and so is Prim's when a new tree begins.
 * @param {{ level1: Level1 }} frame
 * @returns {Sort}
 */
export const sortOf = ({ level1 }) =>
  trace.algorithm === "dijkstra" || level1.allowed.nodes.length > 0 ? "nodes" : "edges";

/** @param {string} name */
export const meaningOf = (name) => trace.checks.find((check) => check.name === name)?.meaning ?? "";

/** @param {Frame} frame */
export const frameBefore = (frame) => trace.steps[Math.max(frame.step - 1, 0)];

/**
 * The edges that leave `node` for a node that is not in `finished`, with those nodes.
 * @type {(node: number, finished: number[]) => { id: number, end: number }[]}
 */
export const edgesOut = (node, finished) =>
  trace.edges
    .map(({ from, to }, id) => ({ id, end: from === node ? to : !trace.directed && to === node ? from : node }))
    .filter(({ end }) => end !== node && !finished.includes(end));

/**
 * The number that `lightedge grade` gives a frame's step, if a student would write that step down.
 * @param {Frame} frame
 */
export function writtenNumber(frame) {
  const isWritten = (/** @type {Frame} */ { level1 }) =>
    level1.chosen[trace.algorithm === "dijkstra" ? "nodes" : "edges"].length > 0;
  return isWritten(frame) ? trace.steps.slice(0, frame.step + 1).filter(isWritten).length : undefined;
}
