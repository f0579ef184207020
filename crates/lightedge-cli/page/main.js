// Which step is shown, and the controls that change it.

import { choices, data, labels, meaningOf, sortOf, trace, writtenNumber } from "./data.js";
import { byId, html, narrowScreen } from "./dom.js";
import { drawGraph, drawLegend, pictureOfFrame, pictureOfTurn } from "./graph.js";
import { drawLevels, drawTurn, markTwins } from "./levels.js";
import { allowedAt, askedAt, choose, estimate, nearestStep, promptFor } from "./turn.js";

/** @typedef {import("./turn.js").Turn} Turn */
/** @typedef {import("./turn.js").Verdict} Verdict */

const LAST = trace.steps.length - 1;
const MILLISECONDS_A_STEP = 1800;
const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));

/**
 * `turn` is set while it is the student's. `typed` keeps the estimates that were tried.
 * @type {{ step: number, turn?: Turn, verdict?: Verdict, typed: string[], timer?: number }}
 */
const view = { step: 0, typed: [] };

const line = (/** @type {string} */ name, /** @type {string} */ text) => html("span", { class: name }, text);

/** @param {Frame} frame */
function sentences(frame) {
  const [failed] = frame.violations;
  if (!failed) return [line("sentence", frame.why)];
  const text = `✗ ${failed.check} fails at step ${frame.step}: ${failed.witness}.`;
  return [line("sentence", text), line("aside", `Level ${failed.level}: ${meaningOf(failed.check)}`)];
}

/** @param {Turn} turn */
function question(turn) {
  const verdict = view.verdict ? [line(view.verdict.legal ? "legal" : "illegal", view.verdict.text)] : [];
  const prompt = line("prompt", promptFor(turn));
  if (!turn.owed) return [...verdict, prompt];
  const field = (/** @type {number} */ node, /** @type {number} */ at) =>
    html("label", {}, `${labels[node]} `, html("input", { inputmode: "decimal", autocomplete: "off", value: view.typed[at] ?? "" }));
  return [...verdict, html("form", {}, prompt, ...askedAt(turn).map(field), html("button", {}, "Check"))];
}

function render() {
  const [frame, { turn }, drawing] = [trace.steps[view.step], view, narrowScreen.matches ? data.narrow : data.wide];
  byId("why").replaceChildren(...(turn ? question(turn) : sentences(frame)));
  byId("why").classList.toggle("failed", !turn && frame.violations.length > 0);
  drawGraph(drawing, turn ? pictureOfTurn(choices.states[turn.state], turn.owed?.node) : pictureOfFrame(frame));
  if (turn) drawTurn(choices.states[turn.state].level1);
  else drawLevels(frame);
  scrubber.value = String(view.step);
  const written = turn ? undefined : writtenNumber(frame);
  const other = written === undefined ? [] : [html("small", {}, `grade’s step ${written}`)];
  byId("link").replaceChildren(`Step ${view.step} of ${LAST}`, ...other);
  byId("link").setAttribute("href", `#step=${view.step}`);
  byId("back").toggleAttribute("disabled", view.step === 0);
  byId("forward").toggleAttribute("disabled", view.step === LAST);
  byId("turn").setAttribute("aria-pressed", String(turn !== undefined));
}

function pause() {
  clearInterval(view.timer);
  view.timer = undefined;
  byId("play").textContent = "Play";
}

/** @type {(step: number, turn?: Turn, verdict?: Verdict) => void} */
function show(step, turn, verdict) {
  Object.assign(view, { step, turn, verdict });
  if (view.step === LAST) pause();
  render();
  history.replaceState(null, "", `#step=${view.step}`);
}

/**
 * A student's turn goes on from the state of that step, unless the run has failed there.
 * @type {(wanted: number, asking?: boolean) => void}
 */
function go(wanted, asking = view.turn !== undefined) {
  const step = Math.max(0, Math.min(wanted, LAST));
  const state = choices.frames[step];
  pause();
  show(step, asking && state !== null ? { state } : undefined);
}

function togglePlay() {
  if (view.timer !== undefined) return pause();
  view.timer = setInterval(() => show(view.step + 1), MILLISECONDS_A_STEP);
  byId("play").textContent = "Pause";
  show(view.step === LAST ? 0 : view.step + 1);
}

function toggleTurn() {
  const hasFailed = choices.frames[view.step] === null;
  byId("levels").classList.remove("show-checks");
  byId("checks").setAttribute("aria-pressed", "false");
  go(hasFailed ? view.step - 1 : view.step, view.turn === undefined);
}

function toggleChecks() {
  view.turn = undefined;
  byId("checks").setAttribute("aria-pressed", String(byId("levels").classList.toggle("show-checks")));
  render();
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/** @param {{ turn: Turn, verdict: Verdict }} outcome */
function follow({ turn, verdict }) {
  show(turn.state === view.turn?.state ? view.step : nearestStep(turn), turn, verdict);
  byId("why").querySelector("input")?.focus();
}

/** @param {Event} event A click or a key, somewhere on the graph. */
function answer({ target, type }) {
  const { turn } = view;
  if (!turn || turn.owed || !(target instanceof Element)) return;
  const station = choices.states[turn.state];
  const attribute = `data-${sortOf(station)}`;
  const id = target.closest(`[${attribute}]`)?.getAttribute(attribute);
  if (typeof id !== "string" || allowedAt(station).length === 0) return;
  view.typed = [];
  follow(choose(turn, Number(id)));
  const redrawn = byId("graph").querySelector(`[${attribute}="${id}"][tabindex]`);
  if (type === "keydown" && redrawn instanceof SVGElement) redrawn.focus();
}

/** @param {Event} event */
function submit(event) {
  event.preventDefault();
  view.typed = [...byId("why").querySelectorAll("input")].map((input) => input.value);
  if (view.turn) follow(estimate(view.turn, view.typed));
}

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  ArrowLeft: () => go(view.step - 1),
  ArrowRight: () => go(view.step + 1),
  Home: () => go(0),
  End: () => go(LAST),
  p: togglePlay,
  t: toggleTurn,
  c: toggleChecks,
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
  if (name === null) byId("fault").append("A fault has been planted in this run. What is the mistake?");
  else byId("fault").append("Planted fault ", html("code", {}, name), `: ${mistake}`);
  byId("fault").hidden = false;
}
scrubber.max = String(LAST);

byId("back").addEventListener("click", () => go(view.step - 1));
byId("forward").addEventListener("click", () => go(view.step + 1));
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
addEventListener("resize", () => view.turn?.owed || render());
drawLegend();
followLink();
