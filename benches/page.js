// Opens the built site in Chromium.

import assert from "node:assert/strict";
import fs from "node:fs";
import { launch } from "../tests/browser/browsers.js";
import { serve } from "../tests/browser/server.js";

/** These give a page its finest clock. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/**
 * Calls `work` with a way to open the app in a new page, and with the browser. A page runs `setUp`
 * before its own scripts. Fails if a page throws.
 */
export async function withApp(folder, work) {
  const [site, browser, errors] = [await serve(folder), await launch(), []];
  for (const name of ["index.html", "worker.js"]) site.add(name, fs.readFileSync(`${folder}/${name}`), ISOLATED);
  async function open(setUp = () => {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, permissions });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => errors.push(error.stack));
    await page.addInitScript(setUp);
    await page.goto(site.url);
    await solved(page);
    return page;
  }
  try {
    const result = await work(open, browser);
    assert.deepEqual(errors, [], "a page raised errors");
    return result;
  } finally {
    await browser.close();
    site.close();
  }
}

/** Waits until the element has a solution of at least so many steps. */
export function solved(page, steps = 1) {
  const isSolved = (least) => document.querySelector("laser-tank").progress?.steps >= least;
  return page.waitForFunction(isSolved, steps, { polling: 50 });
}
