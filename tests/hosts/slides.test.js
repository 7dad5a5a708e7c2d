// The recipes for Marp and reveal.js.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { until } from "../browser/guest.js";
import { html, open, ROOT } from "../browser/harness.js";
import { project } from "../package/outside.js";
import { assertUnsatisfiable, assertWon, recipe, screenshot, SCRIPT, served, shell, untilTheme } from "./recipe.js";

const PROJECTOR = { viewport: { width: 1280, height: 720 } };

/** Waits until the heading and all of the viewer are on the screen, and the board has much of it. */
function untilItFits(page, index) {
  const tank = page.locator("laser-tank").nth(index);
  return until(
    async () => {
      const [frame, board] = await Promise.all(["#frame", "canvas"].map((it) => tank.locator(it).boundingBox()));
      const { height } = page.viewportSize();
      return frame && frame.y > 40 && frame.y + frame.height <= height && board.height > 0.45 * height;
    },
    `puzzle ${index + 1} fits its slide`,
  );
}

async function assertBothSlides(page, name) {
  await assertUnsatisfiable(page.locator("laser-tank").nth(0));
  await untilItFits(page, 0);
  await screenshot(page, `${name}-1`);
  await page.keyboard.press("PageDown");
  await untilItFits(page, 1);
  await assertWon(page.locator("laser-tank").nth(1));
  await untilItFits(page, 1);
  await screenshot(page, `${name}-2`);
}

for (const [name, head, theme] of [
  ["marp", "", "light"],
  ["marp-invert", "---\nclass: invert\n---\n\n", "dark"],
]) {
  test(`Marp, ${theme}`, async (t) => {
    const slides = head + recipe("Marp", "markdown")[0];
    const folder = project(name, { "slides.md": slides, "lasertank.embed.js": SCRIPT });
    await shell(folder, recipe("Marp", "sh")[0]);
    const page = await open(t, `${await served(t, folder)}slides.html`, PROJECTOR);
    const tanks = page.locator("laser-tank");
    await untilTheme(tanks.first(), theme);
    if (theme === "light") return assertBothSlides(page, name);
    await untilItFits(page, 0);
    await tanks.first().getByRole("button", { name: "Try it yourself" }).click();
    await page.keyboard.press("Space");
    assert.deepEqual([await tanks.first().evaluate((it) => it.step), new URL(page.url()).hash], [1, ""]);
    await screenshot(page, name);
  });
}

test("reveal.js", async (t) => {
  const names = ["reveal.js", "reveal.css", "theme/white.css", "plugin/markdown.js", "plugin/highlight.js"];
  const files = names.map((name) => [name, fs.readFileSync(path.join(ROOT, "node_modules/reveal.js/dist", name))]);
  const deck = `
    <link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme/white.css">
    <div class="reveal"><div class="slides">${recipe("reveal.js", "html")[0]}</div></div>
    <script src="reveal.js"></script><script src="plugin/markdown.js"></script><script src="plugin/highlight.js"></script>
    <script>Reveal.initialize({ plugins: [RevealMarkdown, RevealHighlight] })</script>`;
  const folder = project("reveal", {
    ...Object.fromEntries(files),
    "index.html": html(deck),
    "lasertank.embed.js": SCRIPT,
  });
  await assertBothSlides(await open(t, await served(t, folder), PROJECTOR), "reveal");
});
