// The element suits the page that it is in: its size, its colours, its paper and its browser.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { DARK_LITERAL, host, LITERAL, MODULE, until, untilIn, untilPainted } from "./guest.js";
import { assertAccessible, FIGURE_3, openHtml, site } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;
const heightOf = async (locator) => (await locator.boundingBox()).height;

test("in a column of text it fits a window, whatever the page's type size, with its lists one press away", async (t) => {
  const page = await host(
    t,
    `<style>html { font-size: 24px }</style><main style="width: 700px"><h1>A</h1>${TANK}</main>`,
  );
  assert.ok((await heightOf(page.locator("laser-tank"))) <= 690);
  await page.getByRole("button", { name: "Clauses and key" }).click();
  await page.getByRole("group", { name: "Values" }).getByRole("button", { name: "false" }).first().click();
  await page.getByText("clause (OR)").waitFor();
  await assertAccessible(page);
});

test("it is under 700 px tall in a column of any usual width, and lower for a small board", async (t) => {
  const page = await host(t, `<style>body { margin: 0 }</style>${TANK}<laser-tank board="...&#10;>.G"></laser-tank>`);
  const tanks = page.locator("laser-tank");
  for (const width of [560, 740, 800, 873, 874, 1000]) {
    await page.setViewportSize({ width, height: 900 });
    const [formula, board] = [await heightOf(tanks.first()), await heightOf(tanks.last())];
    assert.ok(formula < 700 && board < 500, `${formula} and ${board} px at ${width}`);
  }
});

test("the slider can be used at any width", async (t) => {
  const page = await host(t, TANK);
  for (const width of [320, 360, 400, 480, 600, 760, 900]) {
    await page.setViewportSize({ width, height: 800 });
    const slider = await page.getByRole("slider").boundingBox();
    assert.ok(slider.width >= 80, `${slider.width} px at ${width}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
});

test("it keeps within a box that would cut it off, and not within one that scrolls", async (t) => {
  const box = (overflow) =>
    `<div style="height: 500px; overflow: ${overflow}"><p style="height: 60px; margin: 0"></p>${TANK}</div>`;
  const page = await host(t, box("hidden") + box("auto"));
  const tanks = page.locator("laser-tank");
  await until(async () => (await heightOf(tanks.first())) === 440);
  assert.ok((await heightOf(tanks.last())) > 600);
});

for (const [page, style, reader, colour] of [
  ["says that it is dark", "color-scheme: dark", "light", DARK_LITERAL],
  ["says that it is light", "color-scheme: light", "dark", LITERAL],
  ["is dark without saying so", "color: oklch(0.95 0 0); background: #111", "light", DARK_LITERAL],
  ["is light without saying so", "background: white", "dark", LITERAL],
  ["leaves it to the reader", "color-scheme: light dark", "dark", DARK_LITERAL],
  ["has no style", "", "dark", DARK_LITERAL],
]) {
  test(`its theme suits a page that ${page}`, async (t) => {
    await untilPainted(await host(t, `<div style="${style}">${TANK}</div>`, { colorScheme: reader }), colour);
  });
}

test("its theme follows the page's as that changes, unless it has its own", async (t) => {
  const page = await host(t, `<div style="color: #222">${TANK}</div>`);
  await untilPainted(page);
  for (const [style, colour] of [
    ["color: #222; color-scheme: dark", DARK_LITERAL],
    ["color: #222", LITERAL],
    ["color: #eee", DARK_LITERAL],
  ]) {
    await page.evaluate((style) => (window.tank.parentElement.style = style), style);
    await untilPainted(page, colour);
  }
  await page.evaluate(() => (window.tank.theme = "light"));
  await untilPainted(page);
});

test("no style needs light-dark(), which Safari has only from 17.5", async (t) => {
  const page = await host(t, TANK);
  const rules = await page.evaluate(() =>
    [...window.tank.shadowRoot.adoptedStyleSheets[0].cssRules].map((it) => it.cssText),
  );
  assert.ok(rules.length > 100);
  assert.doesNotMatch(rules.join() + (await (await fetch(`${site.url}site.css`)).text()), /light-dark\((?!\))/);
});

test("the keys work after any click, in a browser that does not focus what is clicked", async (t) => {
  const page = await host(t, TANK);
  await page.evaluate(() =>
    addEventListener("mousedown", (event) => (event.preventDefault(), document.activeElement.blur())),
  );
  for (const name of ["Next step", "Zoom in", "Fit"]) {
    await page.getByRole("button", { name }).click();
    const step = await page.evaluate(() => window.tank.step);
    await page.keyboard.press(".");
    await untilIn(page, (step) => window.tank.step === step + 1, step);
  }
});

/** How many pixels of each page of a PDF have each of these colours. */
function coloursOnPages(pdf, colours) {
  const pages = execFileSync("pdftoppm", ["-r", "96"], { input: pdf, maxBuffer: 2 ** 28 }).toString("latin1");
  const count = (pixels, rgb) => pixels.split(String.fromCharCode(...rgb)).length - 1;
  return pages
    .split(/P6\n\d+ \d+\n255\n/)
    .slice(1)
    .map((pixels) => colours.map((rgb) => count(pixels, rgb)));
}

test("it prints as one light figure of its step, with its legend and no button", async (t) => {
  const tank = `<laser-tank formula="${FIGURE_3}" step="3"></laser-tank>`;
  const page = await host(t, `<p style="height: 800px">Before</p>${tank}`, { colorScheme: "dark" });
  const pdf = await page.pdf();
  const [first, second, ...rest] = coloursOnPages(pdf, [LITERAL, DARK_LITERAL]);
  assert.deepEqual([first, second[0] > 2000, second[1], rest], [[0, 0], true, 0, []]);
  const text = execFileSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" }).replace(/\s+/g, " ");
  for (const words of ["clause (OR)", await page.getByRole("status").innerText()])
    assert.ok(text.includes(words), text);
  assert.doesNotMatch(text, /Play|Watch|Keys/);
  await page.locator("laser-tank").scrollIntoViewIfNeeded();
  await untilPainted(page, DARK_LITERAL);
});

test("it holds its room while the wasm is on its way", async (t) => {
  const before = (page) => page.route("**/element_bg.wasm", () => {});
  const page = await openHtml(t, MODULE + TANK, { before });
  await until(async () => (await heightOf(page.locator("laser-tank"))) > 600);
});

test("a wasm file that is missing is called missing", async (t) => {
  const before = (page) => page.route("**/element_bg.wasm", (route) => route.fulfill({ contentType: "text/html" }));
  const page = await host(t, TANK, { script: MODULE, before });
  const message = await page.getByRole("alert").innerText();
  assert.ok(/no such file as .*element_bg\.wasm/.test(message) && !/policy|connect-src/.test(message), message);
});
