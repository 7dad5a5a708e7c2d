// The longest task on the page's main thread, from the browser's own trace.

import assert from "node:assert/strict";
import { atMost, interleave, most, percentile } from "./figures.js";
import { solved, withApp } from "./page.js";

/** The threshold of the Long Tasks API. */
const LONG_TASK_MS = 50;

/** The longest main-thread task while `work` runs. */
export async function longestTask(browser, page, work) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"] });
  await page.evaluate(() => void performance.mark("main thread"));
  await work();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100))));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.find(({ name }) => name === "main thread");
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === "RunTask" && pid === main.pid && tid === main.tid);
  assert.ok(tasks.length > 0, "the trace has no task");
  return most(tasks.map(({ dur = 0 }) => dur / 1000));
}

export function paste({ site, hard, rounds }) {
  return withApp(site, async (open, browser) => {
    const { name, text } = hard();
    async function pasteIntoNewPage() {
      const page = await open();
      const steps = await page.locator("laser-tank").evaluate((element) => element.progress.steps);
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.getByRole("textbox", { name: "Formula" }).selectText();
      const longest = await longestTask(browser, page, async () => {
        await page.keyboard.press("ControlOrMeta+V");
        await solved(page, steps + 1);
      });
      await page.close();
      return longest;
    }
    const [times] = await interleave(rounds, [pasteIntoNewPage]);
    const what = `the longest main-thread task while ${name} is pasted and solved`;
    return [atMost(1, { what, value: percentile(times, 50), against: "a long task", baseline: LONG_TASK_MS })];
  });
}
