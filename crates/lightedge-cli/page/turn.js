// "Your turn". A choice is legal exactly if its state lists it as allowed; the rest only finds words for that.

import { choices, edgesOut, labels, nameOf, sortOf, trace, valueOf } from "./data.js";
import { exactSum } from "./numbers.js";

/** @typedef {{ legal: boolean, text: string, wrongFields?: number[] }} Verdict */
/** @typedef {{ turn: Turn, verdict: Verdict }} Move */

/**
 * Where a student stands. In Dijkstra's algorithm a step has two halves: `owed` is set between them.
 * @typedef {{ state: number, owed?: { node: number, next: number } }} Turn
 */

/** @param {Station} station */
export const allowedAt = (station) => station.level1.allowed[sortOf(station)];

/** @param {Level1} level1 */
function outcomeOf({ edges }) {
  if (trace.algorithm === "dijkstra") return "Each node shows its distance.";
  return `Your edges have the total ${exactSum(edges.map((id) => trace.edges[id].weight))}.`;
}

/** @param {Turn} turn */
export function promptFor({ state, owed }) {
  const station = choices.states[state];
  if (owed) return `Finish ${labels[owed.node]}: the estimates are now`;
  if (allowedAt(station).length === 0) return `The run is complete. ${outcomeOf(station.level1)}`;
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

/** @type {(turn: Turn, id: number) => Move} */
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
