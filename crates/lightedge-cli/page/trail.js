// The student's own run. While it is their turn, the controls move along this trail, and never swap it for the page's run.

import { choices, trace } from "./data.js";

/** @typedef {import("./turn.js").Turn} Turn */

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

export class Trail {
  /**
   * It begins with the recorded run up to `step`, or up to the step before that run fails.
   * @param {number} step
   */
  constructor(step) {
    const states = choices.frames.slice(0, step + 1).filter((state) => state !== null);
    /** @type {Turn[]} */
    this.turns = [...new Set(states.length > 0 ? states : [0])].map((state) => ({ state }));
    this.at = this.turns.length - 1;
  }

  get turn() {
    return this.turns[this.at];
  }

  /** Whether the student stands where the recorded run never comes. */
  get hasStrayed() {
    return !choices.frames.includes(this.turn.state);
  }

  /** The step that was undone last, or else a legal one, for choice the recorded run's. */
  get following() {
    const { state, owed } = this.turn;
    const held = choices.states[state].next.filter((next) => next !== null);
    const next = owed?.next ?? held.find((next) => choices.frames.includes(next)) ?? held.at(0);
    return this.turns.at(this.at + 1) ?? (next === undefined ? undefined : { state: next });
  }

  /** @param {Turn} turn */
  take(turn) {
    if (turn === this.turn) return;
    this.at += 1;
    if (turn !== this.turns[this.at]) this.turns.splice(this.at, Infinity, turn);
  }

  back() {
    this.at = Math.max(0, this.at - 1);
  }

  forward() {
    this.take(this.following ?? this.turn);
  }

  /** @param {number} step */
  goTo(step) {
    this.at = 0;
    while (this.following && nearestStep(this.turn) < step) this.forward();
  }
}
