// A large drawing is either fitted to its panel in small type, or shown at its full size in a panel that scrolls.

import { byId, narrowScreen } from "./dom.js";

/** In pixels. A turn zooms in by itself if the fitted type would be smaller. */
const LEAST_TYPE = 8;

/** @type {boolean | undefined} */
let wantsZoom;

export function toggleZoom() {
  wantsZoom = !byId("frame").classList.contains("zoomed");
}

/** @type {(drawing: Drawing, isTurn: boolean) => void} */
export function fitGraph({ width, height, font }, isTurn) {
  const [frame, button] = [byId("frame"), byId("zoom")];
  const scale = Math.min(frame.offsetWidth / width, narrowScreen.matches ? Infinity : frame.offsetHeight / height);
  button.hidden = scale * font >= 11;
  const isZoomed = !button.hidden && (wantsZoom ?? (isTurn && scale * font < LEAST_TYPE));
  button.setAttribute("aria-pressed", String(isZoomed));
  frame.classList.toggle("zoomed", isZoomed);
  frame.style.setProperty("--full-width", `${width}px`);
}
