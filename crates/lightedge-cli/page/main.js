// Which step is shown, and the controls that change it.

import { choices, data, labels, meaningOf, sortOf, trace, writtenNumber } from "./data.js";
import { byId, html, narrowScreen } from "./dom.js";
import { estimate } from "./estimates.js";
import { drawGraph, drawLegend, pictureOfFrame, pictureOfTurn } from "./graph.js";
import { drawLevels, drawTurn, markTwins } from "./levels.js";
import { Trail, nearestStep } from "./trail.js";
import { allowedAt, askedAt, choose, promptFor } from "./turn.js";
import { fitGraph, toggleZoom } from "./zoom.js";

/** @typedef {import("./turn.js").Turn} Turn */
/** @typedef {import("./turn.js").Verdict} Verdict */

const LAST = trace.steps.length - 1;
const MILLISECONDS_A_STEP = 1800;
/** The run ends at the broken step, so its length would tell the class where a hidden fault shows. */
const HIDES_LENGTH = trace.fault?.name === null && !trace.passed;
const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));

/**
 * `trail` is set while it is the student's turn, and `shelved` keeps one that differs from the page's run after they leave.
 * `typed` keeps the estimates that were tried.
 * @type {{ step: number, trail?: Trail, shelved?: Trail, verdict?: Verdict, typed: string[], timer?: number }}
 */
const view = { step: 0, typed: [] };

const line = (/** @type {string} */ name, /** @type {string} */ text) => html("span", { class: name }, text);

/** @param {Frame} frame */
function sentences(frame) {
  const [failed] = frame.violations;
  const reminder = view.shelved ? [line("aside", "This is the page’s own run. “Your turn” takes you back to yours.")] : [];
  if (!failed) return [line("sentence", frame.why), ...reminder];
  const text = `✗ ${failed.check} fails at step ${frame.step}: ${failed.witness}.`;
  return [line("sentence", text), line("aside", `Level ${failed.level}: ${meaningOf(failed.check)}`)];
}

/** @param {Turn} turn */
function question(turn) {
  const verdict = view.verdict ? [line(view.verdict.legal ? "legal" : "illegal", view.verdict.text)] : [];
  const prompt = line("prompt", promptFor(turn));
  if (!turn.owed) return [...verdict, prompt];
  const field = (/** @type {number} */ node, /** @type {number} */ at) => {
    const isWrong = view.verdict?.wrongFields?.includes(at) ?? false;
    const attributes = { inputmode: "decimal", autocomplete: "off", value: view.typed[at] ?? "", "aria-invalid": String(isWrong) };
    return html("label", {}, `${labels[node]} `, html("input", attributes));
  };
  return [...verdict, html("form", {}, prompt, ...askedAt(turn).map(field), html("button", {}, "Check"))];
}

/** @param {Frame} frame */
function counter(frame) {
  if (view.trail && HIDES_LENGTH) return ["Your run"];
  const written = view.trail ? undefined : writtenNumber(frame);
  const other = written === undefined ? [] : [html("small", {}, `grade’s step ${written}`)];
  return [HIDES_LENGTH ? `Step ${view.step}` : `Step ${view.step} of ${LAST}`, ...other];
}

function render() {
  const [frame, { trail }, drawing] = [trace.steps[view.step], view, narrowScreen.matches ? data.narrow : data.wide];
  const turn = trail?.turn;
  byId("why").replaceChildren(...(turn ? question(turn) : sentences(frame)));
  byId("why").classList.toggle("failed", !turn && frame.violations.length > 0);
  drawGraph(drawing, turn ? pictureOfTurn(choices.states[turn.state], turn.owed?.node) : pictureOfFrame(frame));
  fitGraph(drawing, turn !== undefined);
  if (turn) drawTurn(choices.states[turn.state].level1);
  else drawLevels(frame);
  scrubber.value = String(view.step);
  byId("link").replaceChildren(...counter(frame));
  byId("link").setAttribute("href", `#step=${view.step}`);
  byId("back").toggleAttribute("disabled", (trail ? trail.at : view.step) === 0);
  byId("forward").toggleAttribute("disabled", trail ? !trail.following : view.step === LAST);
  byId("turn").setAttribute("aria-pressed", String(turn !== undefined));
}

function pause() {
  clearInterval(view.timer);
  view.timer = undefined;
  byId("play").textContent = "Play";
}

/**
 * Shows a step of the page's own run.
 * @param {number} step
 */
function show(step) {
  if (view.trail?.hasStrayed) view.shelved = view.trail;
  Object.assign(view, { step, trail: undefined, verdict: undefined });
  if (step === LAST) pause();
  render();
  history.replaceState(null, "", `#step=${step}`);
}

/** @type {(trail: Trail, verdict?: Verdict) => void} */
function showTrail(trail, verdict) {
  pause();
  if (!verdict?.wrongFields) view.typed = [];
  Object.assign(view, { step: nearestStep(trail.turn), trail, verdict, shelved: undefined });
  render();
  if (!HIDES_LENGTH) history.replaceState(null, "", `#step=${view.step}`);
}

/** @param {number} wanted */
function go(wanted) {
  const step = Math.max(0, Math.min(wanted, LAST));
  pause();
  if (!view.trail) return show(step);
  view.trail.goTo(step);
  showTrail(view.trail);
}

/** @param {"back" | "forward"} way */
function move(way) {
  if (!view.trail) return go(view.step + (way === "back" ? -1 : 1));
  view.trail[way]();
  showTrail(view.trail);
}

function togglePlay() {
  if (view.timer !== undefined) return pause();
  view.timer = setInterval(() => show(view.step + 1), MILLISECONDS_A_STEP);
  byId("play").textContent = "Pause";
  show(view.step === LAST || (view.trail && HIDES_LENGTH) ? 0 : view.step + 1);
}

function toggleTurn() {
  byId("levels").classList.remove("show-checks");
  byId("checks").setAttribute("aria-pressed", "false");
  if (view.trail) show(HIDES_LENGTH ? 0 : view.step);
  else showTrail(view.shelved ?? new Trail(view.step));
}

function toggleChecks() {
  byId("checks").setAttribute("aria-pressed", String(byId("levels").classList.toggle("show-checks")));
  if (!view.trail?.turn.owed) render();
}

function zoom() {
  toggleZoom();
  render();
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/** @type {(trail: Trail, move: import("./turn.js").Move) => void} */
function follow(trail, { turn, verdict }) {
  trail.take(turn);
  showTrail(trail, verdict);
  byId("why").querySelectorAll("input")[verdict.wrongFields?.[0] ?? 0]?.focus({ preventScroll: true });
}

/** @param {UIEvent} event A click or a key, somewhere on the graph. */
function answer({ target, type, detail }) {
  const { trail } = view;
  const isSecondClick = type === "click" && detail > 1;
  if (!trail || trail.turn.owed || isSecondClick || !(target instanceof Element)) return;
  const station = choices.states[trail.turn.state];
  const attribute = `data-${sortOf(station)}`;
  const id = target.closest(`[${attribute}]`)?.getAttribute(attribute);
  if (typeof id !== "string" || allowedAt(station).length === 0) return;
  follow(trail, choose(trail.turn, Number(id)));
  const redrawn = byId("graph").querySelector(`[${attribute}="${id}"][tabindex]`);
  if (type === "keydown" && redrawn instanceof SVGElement) redrawn.focus();
}

/** @param {Event} event */
function submit(event) {
  event.preventDefault();
  view.typed = [...byId("why").querySelectorAll("input")].map((input) => input.value);
  if (view.trail) follow(view.trail, estimate(view.trail.turn, view.typed));
}

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  ArrowLeft: () => move("back"),
  ArrowRight: () => move("forward"),
  Home: () => go(0),
  End: HIDES_LENGTH ? undefined : () => go(LAST),
  p: togglePlay,
  t: toggleTurn,
  c: toggleChecks,
  z: zoom,
};

/** @param {KeyboardEvent} event */
function press(event) {
  const isTyping = event.target instanceof HTMLInputElement && event.target !== scrubber;
  if (event.altKey || event.ctrlKey || event.metaKey || isTyping) return;
  // A presenter's remote sends the page keys, which a narrow page needs for scrolling.
  const remote = narrowScreen.matches ? {} : { PageUp: "ArrowLeft", PageDown: "ArrowRight" };
  const key = /** @type {Record<string, string>} */ (remote)[event.key] ?? event.key;
  const isOnGraph = event.target instanceof SVGElement && ["Enter", " "].includes(key);
  const action = isOnGraph ? () => answer(event) : KEYS[key.length === 1 ? key.toLowerCase() : key];
  if (!action) return;
  event.preventDefault();
  action();
}

const followLink = () => go(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0));

const heading = `${trace.algorithm[0].toUpperCase()}${trace.algorithm.slice(1)}`;
document.title = data.title ? `${heading} on ${data.title}` : heading;
byId("algorithm").textContent = heading;
byId("file").textContent = data.title;
if (trace.fault) {
  const { name, mistake } = trace.fault;
  if (name !== null) byId("fault").append("Planted fault ", html("code", {}, name), `: ${mistake} `);
  if (trace.passed) byId("fault").append("This graph does not show the fault. Every step is right, so there is nothing to find.");
  else if (name === null) byId("fault").append("A fault has been planted in this run. What is the mistake?");
  byId("fault").hidden = false;
}
scrubber.max = String(LAST);
document.body.classList.toggle("unknown-length", HIDES_LENGTH);

byId("back").addEventListener("click", () => move("back"));
byId("forward").addEventListener("click", () => move("forward"));
byId("zoom").addEventListener("click", zoom);
byId("play").addEventListener("click", togglePlay);
byId("turn").addEventListener("click", toggleTurn);
byId("checks").addEventListener("click", toggleChecks);
byId("theme").addEventListener("click", toggleTheme);
byId("graph").addEventListener("click", answer);
byId("why").addEventListener("submit", submit);
byId("levels").addEventListener("pointerover", markTwins);
byId("levels").addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.matches(".verdict")) toggleChecks();
});
// Where the clipboard is closed to the page, the address bar has the link all the same.
byId("link").addEventListener("click", () => navigator.clipboard?.writeText(location.href).catch(() => {}));
scrubber.addEventListener("input", () => go(Number(scrubber.value)));
addEventListener("keydown", press);
addEventListener("hashchange", followLink);
// A phone's keyboard resizes the page, and must not lose the field that it is for.
addEventListener("resize", () => view.trail?.turn.owed || render());
drawLegend();
followLink();
