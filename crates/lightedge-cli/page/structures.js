// Level 4: the priority search tree and the union-find forest, drawn to fit their panel.

import { labels } from "./data.js";
import { classes, measure, narrowScreen, rounded, svg } from "./dom.js";

/**
 * A drawn subtree with its top at (0, 0), and how far it reaches to each side in each row.
 * @typedef {{ shapes: SVGElement[], left: number[], right: number[] }} Sprig
 */
/** @typedef {{ width: number, height: number }} Room */

const GAP = 8;
/** Below this a drawing scrolls instead of shrinking. */
const LEAST_SCALE = 0.75;

/**
 * Pushes sprigs together from the left, and gives the place of each.
 * @param {Sprig[]} sprigs
 */
function abreast(sprigs) {
  /** @type {number[]} */
  const reach = [];
  return sprigs.map((sprig) => {
    const x = Math.max(0, ...sprig.left.map((left, row) => (reach[row] ?? -Infinity) + GAP - left));
    sprig.right.forEach((right, row) => (reach[row] = x + right));
    return x;
  });
}

/** @type {(sprigs: Sprig[], places: number[], y: number) => Sprig} */
function joined(sprigs, places, y) {
  /** @type {Sprig} */
  const whole = { shapes: [], left: [], right: [] };
  sprigs.forEach((sprig, index) => {
    const x = places[index];
    whole.shapes.push(svg("g", { transform: `translate(${x} ${y})` }, ...sprig.shapes));
    sprig.left.forEach((left, row) => (whole.left[row] = Math.min(whole.left[row] ?? Infinity, x + left)));
    sprig.right.forEach((right, row) => (whole.right[row] = Math.max(whole.right[row] ?? -Infinity, x + right)));
  });
  return whole;
}

/** @type {(top: Sprig, below: Sprig, links: string[]) => Sprig} */
const above = (top, below, links) => ({
  shapes: [...links.map((d) => svg("path", { d })), ...below.shapes, ...top.shapes],
  left: [...top.left, ...below.left],
  right: [...top.right, ...below.right],
});

/** @param {number[]} places */
const centred = (places) => places.map((x) => x - (places[0] + places[places.length - 1]) / 2);

/** @type {(sprig: Sprig, pitch: number, cell: number, room: Room) => { scale: number, picture: SVGElement }} */
function framed(sprig, pitch, cell, room) {
  const left = Math.min(...sprig.left) - 2;
  const [width, height] = [Math.max(...sprig.right) + 2 - left, (sprig.left.length - 1) * pitch + cell + 4];
  const scale = Math.min(room.width / width, room.height / height, Math.max(1.15, room.width / 430));
  const size = Math.max(scale, LEAST_SCALE);
  const viewBox = `${left} ${-cell / 2 - 2} ${width} ${height}`;
  const attributes = { viewBox, width: Math.floor(width * size), height: Math.floor(height * size) };
  return { scale, picture: svg("svg", attributes, ...sprig.shapes) };
}

/** @param {{ scale: number, picture: SVGElement }[]} attempts The handsomest first. */
function largest(attempts) {
  const best = Math.max(...attempts.map((attempt) => attempt.scale));
  return (attempts.find((attempt) => attempt.scale >= Math.min(best, 1)) ?? attempts[0]).picture;
}

const TREE_CELL = 30;

/**
 * Whether a node's annotation is not the least of its own entry and its children's annotations.
 * @param {Branch} branch
 */
function isBroken({ entry, least, left, right }) {
  const rivals = [entry, ...[left, right].flatMap((child) => child?.least ?? [])];
  const isAmongThem = rivals.some(({ node, value }) => node === least.node && value === least.value);
  return !isAmongThem || rivals.some(({ value }) => Number(value) < Number(least.value));
}

/** @type {(branch: Branch | null) => boolean} */
export const hasBrokenNode = (branch) =>
  branch !== null && (isBroken(branch) || hasBrokenNode(branch.left) || hasBrokenNode(branch.right));

/** @type {(branch: Branch) => { cell: SVGElement, width: number }} */
function treeCell(branch) {
  const { entry, red, least } = branch;
  const [own, note] = [`${labels[entry.node]}: ${entry.value}`, `min ${labels[least.node]}: ${least.value}`];
  const width = Math.max(measure(own, "bold 13px"), measure(note, "11px")) + (red ? 18 : 10);
  const cell = svg(
    "g",
    { class: classes({ cell: true, red, black: !red, broken: isBroken(branch) }), "data-node": entry.node },
    rounded({ x: 0, y: 0, width, height: TREE_CELL }, red ? 15 : 1),
    svg("text", { class: "entry", y: -6.5 }, own),
    svg("text", { class: "least", y: 7 }, note),
  );
  return { cell, width };
}

/** @type {(branch: Branch, pitch: number) => Sprig} */
function treeSprig(branch, pitch) {
  const [{ cell, width }, { left, right }] = [treeCell(branch), branch];
  const sprigs = [left, right].flatMap((child) => (child ? [treeSprig(child, pitch)] : []));
  const places = sprigs.length === 2 ? centred(abreast(sprigs)) : sprigs.map(() => (left ? -0.55 : 0.55) * width);
  const links = places.map((x) => `M0,0 L${x},${pitch}`);
  return above({ shapes: [cell], left: [-width / 2], right: [width / 2] }, joined(sprigs, places, pitch), links);
}

/**
 * The tree on its side, one row for each node in the order of the keys.
 * @type {(root: Branch, pitch: number) => Sprig}
 */
function sidewaysSprig(root, pitch) {
  /** @type {Sprig} */
  const sprig = { shapes: [], left: [], right: [] };
  /** @type {(branch: Branch, x: number) => number} */
  function add(branch, x) {
    const { cell, width } = treeCell(branch);
    const lesser = branch.left && add(branch.left, x + 36);
    const y = sprig.left.length * pitch;
    sprig.left.push(x);
    sprig.right.push(x + width);
    const ends = [lesser, branch.right && add(branch.right, x + 36)].filter((end) => end !== null);
    sprig.shapes.unshift(...ends.map((end) => svg("path", { d: `M${x + 18},${y} V${end} h18` })));
    sprig.shapes.push(svg("g", { transform: `translate(${x + width / 2} ${y})` }, cell));
    return y;
  }
  add(root, 0);
  return sprig;
}

/** @type {(root: Branch, room: Room) => SVGElement} */
export function drawTree(root, room) {
  const upright = [46, 40, 34].map((pitch) => framed(treeSprig(root, pitch), pitch, TREE_CELL, room));
  if (!narrowScreen.matches || upright[0].scale >= 0.85) return largest(upright);
  return framed(sidewaysSprig(root, 34), 34, TREE_CELL, { ...room, height: Infinity }).picture;
}

const FOREST_CELL = 18;
const INDENT = 14;

/**
 * Subtrees of up to `stack` nodes are drawn as indented lists, one under another, or a wide forest would not fit.
 * @type {(parents: (number | null)[], moved: number[], stack: number, pitch: number) => Sprig}
 */
function forestSprig(parents, moved, stack, pitch) {
  const under = (/** @type {number | null} */ top) => [...parents.keys()].filter((node) => parents[node] === top);
  const widthOf = (/** @type {number} */ node) => Math.max(22, measure(labels[node], "13px") + 10);
  /** @type {(node: number, x: number) => { node: number, x: number }[]} */
  const outline = (node, x) => [{ node, x }, ...under(node).flatMap((child) => outline(child, x + INDENT))];

  /** @type {(node: number, x: number, y: number) => SVGElement} */
  function cell(node, x, y) {
    const name = classes({ cell: true, root: parents[node] === null, changed: moved.includes(node) });
    const box = rounded({ x, y, width: widthOf(node), height: FOREST_CELL }, 4);
    return svg("g", { class: name, "data-node": node }, box, svg("text", { x, y }, labels[node]));
  }

  /** @type {(node: number) => Sprig} */
  const single = (node) => ({ shapes: [cell(node, 0, 0)], left: [-widthOf(node) / 2], right: [widthOf(node) / 2] });

  /** @type {(rows: { node: number, x: number }[]) => Sprig} */
  function list(rows) {
    if (rows.length === 1) return single(rows[0].node);
    const links = rows.flatMap(({ node, x }, row) => {
      const top = Math.max(0, rows.findIndex((other) => other.node === parents[node]));
      return parents[node] === null ? [] : [svg("path", { d: `M${x - 7},${top * pitch} V${row * pitch} H${x}` })];
    });
    const cells = rows.map(({ node, x }, row) => cell(node, x + widthOf(node) / 2, row * pitch));
    const right = Math.max(...rows.map(({ node, x }) => x + widthOf(node)));
    return { shapes: [...links, ...cells], left: rows.map(() => 0), right: rows.map(() => right) };
  }

  /** @type {(top: number | null) => Sprig[]} */
  function children(top) {
    const outlines = under(top).map((node) => outline(node, 7)).sort((a, b) => b.length - a.length);
    const large = outlines.filter((rows) => rows.length > stack);
    /** @type {{ node: number, x: number }[][]} */
    const columns = [];
    for (const rows of outlines.filter((rows) => rows.length <= stack)) {
      const column = columns.find((column) => column.length + rows.length <= stack);
      if (column) column.push(...rows);
      else columns.push(rows);
    }
    return [...large.map((rows) => subtree(rows[0].node)), ...columns.map(list)];
  }

  /** @type {(node: number) => Sprig} */
  function subtree(node) {
    const sprigs = children(node);
    const places = centred(abreast(sprigs));
    const links = places.map((x) => `M0,0 V${pitch / 2} H${x} V${pitch}`);
    const [top, below] = [single(node), joined(sprigs, places, pitch)];
    // Nothing else may stand on the line that joins its children.
    const [left, right] = [Math.min(top.left[0], places[0]), Math.max(top.right[0], -places[0])];
    return above({ ...top, left: [left], right: [right] }, below, links);
  }

  const trees = children(null);
  return joined(trees, abreast(trees), 0);
}

/** @type {(parents: (number | null)[], moved: number[], room: Room) => SVGElement} */
export function drawForest(parents, moved, room) {
  const shapes = [[1, 40], [1, 28], [2, 28], [3, 26], [4, 26], [5, 24], [6, 23], [7, 23], [10, 23], [14, 23]];
  return largest(
    shapes.map(([stack, pitch]) => framed(forestSprig(parents, moved, stack, pitch), pitch, FOREST_CELL, room)),
  );
}
