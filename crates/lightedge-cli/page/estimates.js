// The second half of a step in Dijkstra's turn: the estimates that the student types, and what is wrong with each.

import { choices, edgesOut, labels, trace, valueOf } from "./data.js";
import { readings } from "./numbers.js";
import { askedAt } from "./turn.js";

/**
 * Why `typed` is not the estimate of `node` after `picked` is finished, or nothing if it is.
 * @type {(before: Level1, picked: number, node: number, typed: string, due: string) => string | undefined}
 */
function mistakeIn(before, picked, node, typed, due) {
  const meant = readings(typed);
  if (meant.includes(due)) return undefined;
  if (typed.trim() === "") return "is blank";
  if (/^(∞|inf|infinity)$/i.test(typed.trim())) return `is not ∞, since an edge leads there from ${labels[picked]}`;
  if (meant.length === 0) return "is not a number";

  const old = valueOf(before.estimates, node);
  const edges = edgesOut(picked, before.nodes).filter(({ end }) => end === node);
  const rule = `add the edge’s weight to the distance of ${labels[picked]}`;
  if (old !== undefined && meant.includes(old)) return `has its old estimate, but the path through ${labels[picked]} is shorter`;
  if (edges.some(({ id }) => meant.includes(trace.edges[id].weight)) && Number(meant[0]) < Number(due)) {
    return `has only the edge’s weight: ${rule}`;
  }
  if (Number(meant[0]) < Number(due)) return `is too small: no known path is as short as ${meant[0]}`;
  return old === due ? "is too large: keep the lesser of the old estimate and the new path" : `is too large: ${rule}`;
}

/** @type {(turn: import("./turn.js").Turn, typed: string[]) => import("./turn.js").Move} */
export function estimate(turn, typed) {
  const { node: picked, next } = turn.owed ?? { node: 0, next: turn.state };
  const [before, after] = [turn.state, next].map((state) => choices.states[state].level1);
  const mistakes = askedAt(turn).flatMap((node, field) => {
    const mistake = mistakeIn(before, picked, node, typed[field], valueOf(after.estimates, node) ?? "∞");
    return mistake ? [{ field, text: `${labels[node]} ${mistake}.` }] : [];
  });
  if (mistakes.length === 0) return { turn: { state: next }, verdict: { legal: true, text: "✓ Those are the new estimates." } };
  const text = `✗ Not yet right. ${mistakes.map(({ text }) => text).join(" ")}`;
  return { turn, verdict: { legal: false, text, wrongFields: mistakes.map(({ field }) => field) } };
}
