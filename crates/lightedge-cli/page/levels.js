// The four panels: their headings, their checks, and making their contents fit.

import { frameBefore, trace } from "./data.js";
import { byId, classes, html, narrowScreen } from "./dom.js";
import { codePanel, note, queuePanel, setsPanel, structurePanel, turnPanel } from "./panels.js";

const SUBJECTS =
  trace.algorithm === "kruskal"
    ? ["sets", "list and classes", "interface calls", "union-find"]
    : ["sets", "queue and maps", "interface calls", trace.steps[0].level4.structure === "tree" ? "priority search tree" : "queue"];

/** @type {(frame: Frame, level: number) => { verdict: string, items: HTMLElement[], failed: boolean }} */
function checksAt(frame, level) {
  const checks = trace.checks.filter((check) => check.level === level && frame.checks.includes(check.name));
  const violation = (/** @type {string} */ name) => frame.violations.find((failed) => failed.check === name);
  const items = checks.map(({ name, meaning }) => {
    const witness = violation(name)?.witness;
    const parts = [html("code", {}, `${witness ? "✗" : "✓"} ${name}`), ` ${meaning} `];
    const attributes = { class: classes({ fails: witness !== undefined }), "data-check": name };
    return html("li", attributes, ...parts, ...(witness ? [html("strong", {}, `Fails: ${witness}.`)] : []));
  });
  const names = checks.map((check) => check.name);
  const failing = [...new Set(frame.violations.filter((failed) => failed.level === level).map(({ check }) => check))];
  // The panels of levels 1 and 2 are too narrow for names.
  const held = level > 2 ? names.join(", ") : `${names.length} ${names.length === 1 ? "check" : "checks"}`;
  const verdict = failing.length > 0 ? `✗ ${failing.join(", ")}` : names.length > 0 ? `✓ ${held}` : "";
  return { verdict, items: items.length > 0 ? items : [html("li", { class: "note" }, "None at this step.")], failed: failing.length > 0 };
}

const SPARE = ":is(.chip, .call):not(.changed, .taken, [hidden])";

/**
 * Hides some of the longest set's unchanged elements, behind a button that shows all again.
 * @param {HTMLElement} state
 * @param {number} least How many of them each set keeps.
 * @returns {boolean} Whether there were any.
 */
function cutShort(state, least) {
  /** @type {(set: Element) => HTMLElement[]} */
  const spare = (set) => [.../** @type {NodeListOf<HTMLElement>} */ (set.querySelectorAll(SPARE))];
  const sets = [...state.querySelectorAll("dd"), ...state.querySelectorAll("td")].filter((set) => spare(set).length > least);
  // What comes next, which stands first in its set, is worth more than what is over.
  const excess = (/** @type {HTMLElement} */ set) => spare(set).length * (set.dataset.spare === "first" ? 2 : 1);
  const set = sets.sort((a, b) => excess(b) - excess(a))[0];
  if (!set) return false;
  const fromFront = set.dataset.spare === "first";
  const chips = fromFront ? spare(set) : spare(set).reverse();
  for (const hidden of chips.slice(0, Math.ceil(chips.length / 6))) hidden.hidden = true;
  set.querySelector(".more")?.remove();
  const more = html("button", { class: "more", type: "button" }, `+${set.querySelectorAll("[hidden]").length} more`);
  more.addEventListener("click", () => {
    for (const hidden of set.querySelectorAll("[hidden]")) hidden.removeAttribute("hidden");
    more.remove();
  });
  set[fromFront ? "prepend" : "append"](more);
  return true;
}

/**
 * Gives up what matters least first: size, then all but a few unchanged elements, then more of both.
 * @param {HTMLElement} state
 */
function fit(state) {
  const overflows = () => state.scrollHeight > state.clientHeight;
  for (const [mark, least] of /** @type {const} */ ([["snug", Infinity], ["tight", 6], ["terse", 2], ["cramped", 0]])) {
    if (overflows()) state.classList.add(mark);
    while (overflows() && cutShort(state, least));
  }
}

const titleOf = (/** @type {number} */ level) => html("h2", {}, `Level ${level} `, html("span", {}, SUBJECTS[level - 1]));

/**
 * Level 1 shows the student's state. The levels below would give the answer away, and belong to the recorded run.
 * @param {Level1} level1
 */
export function drawTurn(level1) {
  for (const level of [1, 2, 3, 4]) {
    const content = level === 1 ? turnPanel(level1) : [note("Hidden while it is your turn.")];
    const [section, state] = [byId(`level${level}`), html("div", { class: "state" }, ...content)];
    section.className = classes({ veiled: level > 1 });
    const checks = trace.checks.filter((check) => check.level === level);
    const items = checks.map(({ name, meaning }) => html("li", { "data-check": name }, html("code", {}, name), ` ${meaning}`));
    section.replaceChildren(html("div", { class: "heading" }, titleOf(level)), state, html("ul", { class: "checks" }, ...items));
    fit(state);
  }
}

/**
 * Outlines, at both levels, what the chip under the pointer stands for.
 * @param {Event} event
 */
export function markTwins({ target }) {
  const key = target instanceof Element ? target.closest("[data-stands]")?.getAttribute("data-stands") : undefined;
  for (const chip of document.querySelectorAll("[data-stands]")) {
    chip.classList.toggle("twin", chip.getAttribute("data-stands") === key);
  }
}

/** @param {Frame} frame */
export function drawLevels(frame) {
  const before = frameBefore(frame);
  [setsPanel, queuePanel, codePanel, structurePanel].forEach((panel, index) => {
    const [level, state] = [index + 1, html("div", { class: "state" })];
    const { verdict, items, failed } = checksAt(frame, level);
    const button = verdict ? [html("button", { class: "verdict", type: "button", title: "What each check means" }, verdict)] : [];
    const section = byId(`level${level}`);
    section.className = classes({ failed, unseen: level === 1 && frame.kind === "unseen" });
    section.replaceChildren(html("div", { class: "heading" }, titleOf(level), ...button), state, html("ul", { class: "checks" }, ...items));
    const key = 1.2 * parseFloat(getComputedStyle(state).fontSize);
    const height = narrowScreen.matches ? 340 : state.clientHeight - key;
    state.append(...panel(frame, before, { width: state.clientWidth, height }));
    if (level < 4) fit(state);
  });
}
