// "Your turn". A choice is legal exactly if its state lists it as allowed; the rest only finds words for that.

import { choices, edgesOut, labels, nameOf, sortOf, trace, valueOf } from "./data.js";

/** @typedef {{ legal: boolean, text: string }} Verdict */

/**
 * Where a student stands. In Dijkstra's algorithm a step has two halves: `owed` is set between them.
 * @typedef {{ state: number, owed?: { node: number, next: number } }} Turn
 */

/** @param {Station} station */
export const allowedAt = (station) => station.level1.allowed[sortOf(station)];

/** @param {Turn} turn */
export function promptFor({ state, owed }) {
  const station = choices.states[state];
  if (owed) return `Finish ${labels[owed.node]}: the estimates are now`;
  if (allowedAt(station).length === 0) return "No choice is left to make: the run is complete.";
  if (trace.algorithm === "dijkstra") return "Your turn: pick a node that may be finished next.";
  if (sortOf(station) === "nodes") return "Your turn: pick a node at which a new tree may begin.";
  return "Your turn: pick an edge that may be added next.";
}

/** @type {(station: Station, id: number) => string} */
function objection(station, id) {
  const { level1 } = station;
  if (trace.algorithm === "dijkstra") {
    if (level1.nodes.includes(id)) return "it is finished already";
    return valueOf(level1.estimates, id) ? "another unfinished node has a smaller estimate" : "it is still at ∞";
  }
  if (level1[sortOf(station)].includes(id)) return "it is in a tree already";
  if (trace.algorithm === "prim") {
    return level1.crossing.includes(id) ? "a lighter edge crosses the cut" : "it does not cross the cut";
  }
  return level1.crossing.includes(id) ? "a lighter edge joins two trees" : "it would close a cycle";
}

/**
 * The nodes whose estimates the student is asked for: the unfinished neighbours of the node just picked.
 * @param {Turn} turn
 */
export const askedAt = ({ state, owed }) =>
  owed ? [...new Set(edgesOut(owed.node, choices.states[state].level1.nodes).map(({ end }) => end))] : [];

/** @type {(turn: Turn, id: number) => { turn: Turn, verdict: Verdict }} */
export function choose(turn, id) {
  const station = choices.states[turn.state];
  const [sort, allowed] = [sortOf(station), allowedAt(station)];
  const name = nameOf(sort, id);
  if (!allowed.includes(id)) {
    return { turn, verdict: { legal: false, text: `✗ ${name} is not allowed: ${objection(station, id)}.` } };
  }
  const isHeld = station.next[allowed.indexOf(id)] !== null;
  const at = isHeld ? allowed.indexOf(id) : station.next.findIndex((next) => next !== null);
  const next = station.next[at] ?? turn.state;
  const detour = ` The page has no room for every tie, and goes on with ${nameOf(sort, allowed[at])}.`;
  const halfway = { state: turn.state, owed: { node: allowed[at], next } };
  return {
    turn: trace.algorithm === "dijkstra" && askedAt(halfway).length > 0 ? halfway : { state: next },
    verdict: { legal: true, text: `✓ ${name} is allowed.${isHeld ? "" : detour}` },
  };
}

/**
 * A number as the trace writes it. It stays text, since JavaScript would round it.
 * @param {string} typed
 */
function plain(typed) {
  const [, whole, fraction] = /^0*(\d*)(?:[.,](\d*?)0*)?$/.exec(typed.trim()) ?? [];
  return whole === undefined || typed.trim() === "" ? undefined : `${whole || "0"}${fraction ? `.${fraction}` : ""}`;
}

/** @type {(turn: Turn, typed: string[]) => { turn: Turn, verdict: Verdict }} */
export function estimate(turn, typed) {
  const next = turn.owed?.next ?? turn.state;
  const wrong = askedAt(turn).filter((node, at) => plain(typed[at]) !== valueOf(choices.states[next].level1.estimates, node));
  if (wrong.length === 0) return { turn: { state: next }, verdict: { legal: true, text: "✓ Those are the new estimates." } };
  const names = wrong.map((node) => labels[node]).join(", ");
  return { turn, verdict: { legal: false, text: `✗ Not yet right: ${names}. Keep the lesser of the old estimate and the new path.` } };
}

/**
 * The first step of the recorded run that has the student's state, or else the last that has as many choices.
 * @param {Turn} turn
 */
export function nearestStep({ state }) {
  const size = (/** @type {number} */ at) => {
    const { nodes, edges } = choices.states[at].level1;
    return trace.algorithm === "kruskal" ? edges.length : nodes.length;
  };
  const same = choices.frames.indexOf(state);
  return same >= 0 ? same : Math.max(0, choices.frames.filter((at) => at !== null && size(at) <= size(state)).length - 1);
}
