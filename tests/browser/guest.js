// What the tests of the element as a guest share: host pages, and ways to watch it from outside.

import assert from "node:assert/strict";
import { openHtml } from "./harness.js";

export const EMBED = `<script src="lasertank.embed.js"></script>`;
export const MODULE = `<script type="module" src="element.js"></script>`;
export const TALL = `<div style="height: 4000px"></div>`;

/** Eleven pigeons in ten holes, which keeps a solver busy for minutes. */
export const HARD = (() => {
  const [pigeons, holes] = [11, 10].map((length) => Array.from({ length }, (_, index) => index));
  const sits = (pigeon, hole) => pigeon * holes.length + hole + 1;
  const clauses = pigeons.map((pigeon) => holes.map((hole) => sits(pigeon, hole)));
  for (const hole of holes) {
    for (const a of pigeons) for (let b = 0; b < a; b++) clauses.push([-sits(a, hole), -sits(b, hole)]);
  }
  return `p cnf 110 ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
})();

/** Runs in the page before its own scripts, and counts in `seen` what an element starts and tells. */
function watch() {
  const seen = (window.seen = { callbacks: 0, workers: 0, spawned: 0, compiled: 0, events: [], blocked: [] });
  const request = window.requestAnimationFrame.bind(window);
  seen.nextFrame = () => new Promise(request);
  seen.pending = { frames: new Set(), timers: new Set() };
  for (const [start, stop, pending] of [
    ["requestAnimationFrame", "cancelAnimationFrame", seen.pending.frames],
    ["setTimeout", "clearTimeout", seen.pending.timers],
    ["setInterval", "clearInterval", seen.pending.timers],
  ]) {
    const [schedule, cancel] = [window[start], window[stop]];
    window[start] = (callback, ms) => {
      const id = schedule((now) => {
        seen.callbacks++;
        if (start !== "setInterval") pending.delete(id);
        callback(now);
      }, ms);
      pending.add(id);
      return id;
    };
    window[stop] = (id) => (pending.delete(id), cancel(id));
  }
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      seen.workers++;
      seen.spawned++;
    }
    terminate() {
      seen.workers--;
      super.terminate();
    }
  };
  for (const name of ["compile", "compileStreaming", "instantiate", "instantiateStreaming"]) {
    const original = WebAssembly[name];
    WebAssembly[name] = async (...args) => {
      seen.compiled++;
      const result = await original(...args);
      seen.memory ??= result.instance?.exports.memory;
      return result;
    };
  }
  for (const type of ["step", "win", "error"]) {
    const note = ({ target, detail }) =>
      target.localName === "laser-tank" && seen.events.push({ type, id: target.id, detail });
    document.addEventListener(type, note, true);
  }
  document.addEventListener("securitypolicyviolation", (event) => seen.blocked.push(event.effectiveDirective));
}

/** Options for `open` that make the page keep `seen`. */
export const WATCHED = { before: (page) => page.addInitScript(watch) };

/** Waits until every element in a page or frame is ready, or has failed. */
export function allReady(page) {
  return page.evaluate(async () => {
    await customElements.whenDefined("laser-tank");
    await Promise.allSettled([...document.querySelectorAll("laser-tank")].map((tank) => tank.ready));
  });
}

/** Opens a watched page with this body and the one script. Its first element is `tank`. */
export async function host(t, body, { script = EMBED, ...options } = {}) {
  const page = await openHtml(t, script + body, { ...WATCHED, ...options });
  await allReady(page);
  await page.evaluate(() => void (window.tank = document.querySelector("laser-tank")));
  return page;
}

/** The details of the events of this type so far. */
export async function heard(page, type) {
  const events = await page.evaluate(() => window.seen.events);
  return events.filter((event) => event.type === type).map((event) => event.detail);
}

/** Asks `condition` until it holds. Unlike Playwright's own, it runs no timer in the page. */
export async function until(condition, what = String(condition)) {
  for (const deadline = Date.now() + 60_000; !(await condition());) {
    assert.ok(Date.now() < deadline, `never came true: ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Waits until `condition` holds in the page. */
export function untilIn(page, condition, argument) {
  return until(() => page.evaluate(condition, argument), String(condition));
}

/** Takes the page's `tank` out, and waits until it has freed its viewer. */
export async function takeOut(page) {
  await page.evaluate(() => window.tank.remove());
  await untilIn(page, () => !window.tank.shadowRoot.hasChildNodes());
}

/** Takes the page's `tank` out until it has freed its viewer, and puts it back. */
export async function putBack(page) {
  await takeOut(page);
  await page.evaluate(() => document.body.appendChild(window.tank).ready);
}

/** Runs in the page: how many pixels of a canvas have the colour `rgb`. */
export function countPixels(canvas, rgb) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  if (canvas.width && canvas.height) copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, canvas.width || 1, canvas.height || 1);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (rgb.every((part, index) => data[at + index] === part)) count++;
  }
  return count;
}

/** The yellow of the literal gadgets, in the light theme. */
export const LITERAL = [255, 242, 0];
export const DARK_LITERAL = [245, 215, 66];

/** Waits until the canvas under `scope`, a page or a locator, shows a patch of this colour. */
export function untilPainted(scope, rgb = LITERAL) {
  const canvas = scope.locator("canvas").first();
  return until(async () => (await canvas.evaluate(countPixels, rgb)) > 50, `the canvas shows ${rgb}`);
}

/** Plays the solution with the element's own buttons, as far as the goal. */
export async function playToGoal(scope) {
  await untilPainted(scope);
  await scope.getByRole("combobox", { name: "Speed" }).selectOption("Max");
  await scope.getByRole("button", { name: "Play", exact: true }).click();
  await scope.getByRole("status").filter({ hasText: "Goal hit" }).waitFor();
}
