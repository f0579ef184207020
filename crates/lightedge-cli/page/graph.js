// The graph at one step, in the places that the drawing gives.

import { edgeName, edgesOut, frameBefore, labels, sortOf, trace, valueOf } from "./data.js";
import { byId, classes, html, measure, rounded, svg } from "./dom.js";

/** Past this, where the command warns of a crowded drawing, edges that are out of play fade. */
const CLEAR_EDGES = 75;

/** @type {(text: string, box: Box, font: string, name: string) => SVGElement} */
function fittedText(text, { x, y, width }, font, name) {
  const squeeze = { textLength: width - 2, lengthAdjust: "spacingAndGlyphs" };
  return svg("text", { x, y, class: name, ...(measure(text, font) > width - 2 && squeeze) }, text);
}

/** @type {(x: number, y: number) => SVGElement} */
const badge = (x, y) =>
  svg("g", { class: "badge" }, svg("circle", { cx: x, cy: y, r: 8.5 }), svg("text", { x, y }, "!"));

/**
 * The shade that is laid under the nodes and tree edges on one side of the cut.
 * @param {() => SVGElement[]} shapes
 */
const shaded = (shapes) => ["cut-rim", "cut-shade"].map((name) => svg("g", { class: name }, ...shapes()));

/** @type {(drawing: Drawing, estimates: Entry[], id: number) => SVGElement[]} */
function nodeParts({ nodes, font }, estimates, id) {
  const box = nodes[id];
  const parts = [svg("title", {}, trace.nodes[id]), rounded(box, box.height / 2)];
  const line = (/** @type {number} */ shift) => ({ ...box, y: box.y + shift * font, width: box.width - 4 });
  if (trace.algorithm !== "dijkstra") return [...parts, fittedText(labels[id], line(0), `${font}px`, "name")];
  return [
    ...parts,
    fittedText(labels[id], { ...line(-0.5), width: box.width - 0.7 * font }, `${font}px`, "name"),
    fittedText(valueOf(estimates, id) ?? "∞", line(0.62), `bold ${font}px`, "estimate"),
  ];
}

/** @type {(drawing: Drawing, id: number) => [SVGElement[], SVGElement[]]} */
function edgeParts({ edges, font }, id) {
  const { path, arrow, weight } = edges[id];
  const title = () => svg("title", {}, edgeName(id));
  const strokes = ["reach", "line"].map((name) => svg("path", { class: name, d: path }));
  return [
    [title(), ...strokes, ...(arrow ? [svg("path", { class: "arrow", d: arrow })] : [])],
    [title(), rounded(weight, 4), fittedText(trace.edges[id].weight, weight, `bold ${font}px`, "weight")],
  ];
}

const NOTHING = { nodes: [], edges: [] };

/**
 * What is marked on the graph.
 * @typedef {object} Picture
 * @property {Level1} shown
 * @property {Things} witness
 * @property {number[]} relaxed The edges that Dijkstra offers to their ends.
 * @property {{ node: number, edge: number | null, was: string }[]} lowered The offers that were taken.
 * @property {Sort} [pressable]
 * @property {number[]} [candidates] The edges that a student chooses among. Their weights always show.
 */

/** @type {(frame: Frame) => Picture} */
export function pictureOfFrame(frame) {
  const witnesses = frame.violations.map((violation) => violation.marks);
  const witness = witnesses.find(({ nodes, edges }) => nodes.length + edges.length > 0) ?? NOTHING;
  const [{ level1, level2 }, before] = [frame, frameBefore(frame).level1.estimates];
  const finished = trace.algorithm === "dijkstra" ? level1.chosen.nodes : [];
  const lowered = level1.estimates
    .filter(({ node, value }) => valueOf(before, node) !== value)
    .map(({ node }) => ({
      node,
      edge: level2.parents.find((parent) => parent.node === node)?.edge ?? null,
      was: valueOf(before, node) ?? "∞",
    }));
  const relaxed = finished.flatMap((node) => edgesOut(node, level1.nodes)).map(({ id }) => id);
  return { shown: level1, witness, relaxed, lowered };
}

/**
 * Nothing in it gives the answer away. `picked` is the node that the student is finishing.
 * @type {(station: Station, picked: number | undefined) => Picture}
 */
export function pictureOfTurn(station, picked) {
  const { level1 } = station;
  const shown = { ...level1, allowed: NOTHING, ...(trace.algorithm === "kruskal" && { crossing: [] }) };
  const picture = { shown, witness: NOTHING, relaxed: [], lowered: [] };
  const candidates = trace.algorithm === "kruskal" ? level1.remaining : level1.crossing;
  if (picked === undefined) return { ...picture, pressable: sortOf(station), candidates };
  const relaxed = edgesOut(picked, level1.nodes).map(({ id }) => id);
  return { ...picture, shown: { ...shown, chosen: { nodes: [picked], edges: [] } }, relaxed };
}

/**
 * A node's old estimate, struck out at its shoulder.
 * @type {(drawing: Drawing, node: number, was: string) => SVGElement}
 */
function oldEstimate({ nodes, font, width }, node, was) {
  const size = { width: Math.min(measure(was, `${font}px`), 4 * font) + 6, height: 1.05 * font };
  const x = Math.min(nodes[node].x + nodes[node].width / 2, width - size.width / 2);
  const box = { x, y: nodes[node].y - nodes[node].height / 2, ...size };
  return svg("g", { class: "was" }, rounded(box, 4), fittedText(was, box, `${font}px`, ""));
}

/** @type {(drawing: Drawing, picture: Picture) => void} */
export function drawGraph(drawing, { shown, witness, relaxed, lowered, pressable, candidates = [] }) {
  const isInside = (/** @type {number} */ id) =>
    shown.edges.includes(id) && shown.cut.includes(trace.edges[id].from) && shown.cut.includes(trace.edges[id].to);
  const state = (/** @type {Sort} */ sort, /** @type {number} */ id) => ({
    tree: shown[sort].includes(id),
    allowed: shown.allowed[sort].includes(id),
    chosen: shown.chosen[sort].includes(id),
    witness: witness[sort].includes(id),
  });
  const button = (/** @type {Sort} */ sort, /** @type {string} */ label) =>
    pressable === sort && { tabindex: 0, role: "button", "aria-label": label };

  const edges = drawing.edges.map(({ crowded }, id) => {
    const name = classes({
      edge: true,
      ...state("edges", id),
      crossing: shown.crossing.includes(id),
      discarded: trace.algorithm === "kruskal" && !shown.remaining.includes(id) && !shown.edges.includes(id),
      rejected: shown.discarded.length === 1 && shown.discarded[0] === id,
      relaxed: relaxed.includes(id),
      lowered: lowered.some(({ edge }) => edge === id),
      inside: isInside(id),
      candidate: candidates.includes(id),
      crowded,
    });
    const [line, weight] = edgeParts(drawing, id);
    const attributes = { class: name, "data-edges": id };
    return {
      line: svg("g", { ...attributes, ...button("edges", edgeName(id)) }, ...line),
      weight: svg("g", attributes, ...weight),
      prominence: Number(shown.edges.includes(id)) + Number(shown.chosen.edges.includes(id)),
    };
  });
  edges.sort((a, b) => a.prominence - b.prominence);
  const nodes = drawing.nodes.map((_, id) => {
    const isLowered = lowered.some(({ node }) => node === id);
    const attributes = { class: classes({ node: true, ...state("nodes", id), lowered: isLowered }), "data-nodes": id };
    return svg("g", { ...attributes, ...button("nodes", trace.nodes[id]) }, ...nodeParts(drawing, shown.estimates, id));
  });
  const cut = shaded(() => [
    ...shown.edges.filter(isInside).map((id) => svg("path", { d: drawing.edges[id].path })),
    ...shown.cut.map((id) => rounded(drawing.nodes[id], drawing.nodes[id].height / 2)),
  ]);
  const marked = [...witness.nodes.map((id) => drawing.nodes[id]), ...witness.edges.map((id) => drawing.edges[id].weight)];

  const graph = byId("graph");
  graph.setAttribute("viewBox", `0 0 ${drawing.width} ${drawing.height}`);
  graph.style.fontSize = `${drawing.font}px`;
  graph.classList.toggle("dense", drawing.edges.length > CLEAR_EDGES);
  graph.classList.toggle("asking", pressable !== undefined);
  graph.replaceChildren(
    svg("g", { class: "cut" }, ...cut),
    svg("g", { id: "lines" }, ...edges.map((edge) => edge.line)),
    svg("g", { id: "nodes" }, ...nodes),
    svg("g", { id: "weights" }, ...edges.map((edge) => edge.weight)),
    ...lowered.map(({ node, was }) => oldEstimate(drawing, node, was)),
    ...marked.map((box) => badge(box.x + box.width / 2 + 3, box.y - box.height / 2 - 2)),
  );
}

export function drawLegend() {
  const box = { x: 12, y: 9, width: 16, height: 11 };
  const line = (/** @type {string} */ name) =>
    svg("g", { class: `edge ${name}` }, svg("path", { class: "line", d: "M1,9 H23" }));
  /** @type {[string, SVGElement[]][]} */
  const keys = [
    ["tree", [line("tree")]],
    ["inside the cut", shaded(() => [svg("path", { d: "M8,9 H16" })]).map((layer) => svg("g", { class: "cut" }, layer))],
    ["crossing", [line("crossing")]],
    ["chosen", [line("chosen")]],
    ["allowed", [svg("g", { class: "edge allowed" }, rounded(box, 4))]],
  ];
  if (trace.algorithm === "kruskal") keys.push(["discarded", [line("discarded")]]);
  if (trace.algorithm === "dijkstra") keys.push(["relaxed", [line("relaxed")]], ["lowers", [line("relaxed lowered")]]);
  if (trace.fault) keys.push(["witness", [badge(12, 9)]]);
  const key = (/** @type {[string, SVGElement[]]} */ [name, shapes]) =>
    html("span", {}, svg("svg", { viewBox: "0 0 24 18", "aria-hidden": "true" }, ...shapes), name);
  byId("legend").replaceChildren(...keys.map(key));
}
