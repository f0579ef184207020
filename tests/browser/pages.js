// Writes pages with the binary under test, and opens them from their files.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const TOWNS = readFileSync(new URL("../../crates/lightedge-cli/examples/towns.csv", import.meta.url), "utf8");
/** Thirty made-up villages. */
export const VILLAGES = readFileSync(new URL("villages.csv", import.meta.url), "utf8");
export const PROJECTOR = { width: 1280, height: 720 };
export const PHONE = { width: 390, height: 844 };

const folder = mkdtempSync(join(tmpdir(), "lightedge-pages-"));
const flags = "gpu quic background-networking component-update sync".split(" ").map((part) => `--disable-${part}`);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: [...flags, "--no-first-run"] });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

let written = 0;

/** Writes a file of positions, and gives the flag that names it. */
export function placed(positions) {
  const file = join(folder, `${(written += 1)}.pos`);
  writeFileSync(file, positions);
  return `--positions ${file}`;
}

export const lightedge = (...words) => spawnSync(process.env.LIGHTEDGE, words, { encoding: "utf8" }).stdout;

/**
 * Calls `use` with the page of `graph` and the trace that the command prints. The page must write nothing to the
 * console and ask for no other file.
 */
export async function withPage(graph, words, use) {
  const file = join(folder, `${(written += 1)}.html`);
  const line = ["explain", "-", ...words.split(" "), "-o", file, "--json"];
  const run = spawnSync(process.env.LIGHTEDGE, line, { input: graph, encoding: "utf8", maxBuffer: 1 << 26 });
  assert.ok(run.status === 0 || run.status === 1, run.stderr ?? run.error);

  const [url, noise] = [pathToFileURL(file).href, []];
  const page = await browser.newPage({ viewport: PROJECTOR });
  page.on("console", (message) => noise.push(message.text()));
  page.on("pageerror", (error) => noise.push(String(error)));
  page.on("request", (request) => request.url().startsWith(url) || noise.push(request.url()));
  try {
    await page.goto(url);
    await use(page, JSON.parse(run.stdout), url);
  } finally {
    await page.close();
    assert.deepEqual(noise, []);
  }
}

export const shownStep = async (page) => Number(await page.inputValue("#scrubber"));
