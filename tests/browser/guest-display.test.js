// The element shows its board wherever a page puts it, and sharply.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { launch } from "./browsers.js";
import { allReady, EMBED, host, playToGoal, until, untilIn, untilPainted } from "./guest.js";
import { assertAccessible, FIGURE_3, html, ROOT, site } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;

/** Runs in the page: by how many pixels a canvas misses those of the screen that it covers. */
function blur(canvas) {
  const { width, height } = canvas.getBoundingClientRect();
  return Math.max(
    Math.abs(canvas.width - width * devicePixelRatio),
    Math.abs(canvas.height - height * devicePixelRatio),
  );
}

const untilSharp = (scope) =>
  until(async () => (await scope.locator("canvas").evaluate(blur)) <= 1, "the canvas is sharp");

async function assertWholeBoardShows(page) {
  await untilPainted(page);
  const corners = await page.evaluate(() => {
    const rows = window.tank.export("start").trim().split("\n");
    const cells = [
      [0, 0],
      [rows.length - 1, rows[0].length - 1],
    ];
    return cells.map(([row, col]) => window.tank.pointOf(row, col)).map(({ x, y }) => window.tank.cellAt(x, y));
  });
  assert.ok(corners.every(Boolean), "a corner of the board is out of view");
}

for (const [place, body, reveal] of [
  ["a closed details", `<details id="box"><summary>More</summary>${TANK}</details>`, (box) => (box.open = true)],
  ["a hidden slide", `<div id="box" hidden>${TANK}</div>`, (box) => (box.hidden = false)],
  [
    "a box of no width",
    `<div id="box" style="width: 0; overflow: hidden">${TANK}</div>`,
    (box) => (box.style.width = ""),
  ],
  ["skipped content", `<div id="box" style="content-visibility: hidden">${TANK}</div>`, (box) => (box.style = "")],
  ["a closed dialog", `<dialog id="box" style="width: 80vw">${TANK}</dialog>`, (box) => box.showModal()],
]) {
  test(`an element that starts in ${place} shows its whole board once it is revealed`, async (t) => {
    const page = await host(t, body);
    await page.locator("#box").evaluate(reveal);
    await assertWholeBoardShows(page);
    await untilSharp(page);
    await playToGoal(page);
  });
}

test("the board follows the room that it is given", async (t) => {
  const page = await host(t, `<div style="display: flex">${TANK}</div>`);
  for (const width of [700, 360, 1200]) {
    await page.setViewportSize({ width, height: 900 });
    await untilSharp(page);
    await assertWholeBoardShows(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
});

for (const ratio of [1.25, 1.5, 3]) {
  test(`the canvas has the screen's own pixels at a ratio of ${ratio}`, async (t) => {
    const page = await host(t, `<div style="width: 801px">${TANK}</div>`, { deviceScaleFactor: ratio });
    await untilPainted(page);
    await untilSharp(page);
  });
}

test("on a screen of ratio 1.5, the canvas reaches the screen pixel for pixel", async (t) => {
  // An emulated ratio does not snap boxes to pixels as a real one does.
  const browser = await launch(["--force-device-scale-factor=1.5", "--window-size=1100,900"]);
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: null });
  const tank = `<laser-tank controls="none" formula="${FIGURE_3}"></laser-tank>`;
  await page.goto(site.add("ratio.html", html(`${EMBED}<div style="margin: 10.3px; width: 700.7px">${tank}</div>`)));
  await allReady(page);
  await untilPainted(page);
  const screenshot = (await page.screenshot()).toString("base64");
  const share = await page.locator("canvas").evaluate(async (canvas, screenshot) => {
    const screen = await createImageBitmap(await (await fetch(`data:image/png;base64,${screenshot}`)).blob());
    const { width, height } = canvas;
    const pixels = (image, x, y) => {
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy.drawImage(image, -x, -y);
      return new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer);
    };
    const drawn = pixels(canvas, 0, 0);
    const { x, y } = canvas.getBoundingClientRect();
    const shown = pixels(screen, Math.round(x * 1.5), Math.round(y * 1.5));
    return drawn.filter((pixel, at) => pixel !== shown[at]).length / drawn.length;
  }, screenshot);
  // The frame's round corners cover a few pixels.
  assert.ok(share < 0.001, `${share} of the pixels were resampled`);
});

test("the page's styles stay out of the element, and the element's stay in", async (t) => {
  const style = `<style>button, canvas, p, div { display: none } body { font: italic 900 40px/3 serif; word-spacing: 2em }</style>`;
  const page = await host(t, `${style}${TANK}<span id="bar" class="problem">mine</span>`);
  await playToGoal(page);
  const styleOf = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);
  assert.equal(await styleOf(page.getByRole("status"), "wordSpacing"), "0px");
  assert.equal(await styleOf(page.getByRole("status"), "fontStyle"), "normal");
  assert.equal(await styleOf(page.getByText("mine"), "paddingLeft"), "0px");
});

test("custom properties colour the board, also when they change", async (t) => {
  const page = await host(t, `<div style="--lt-literal: rgb(10 20 200)">${TANK}</div>`);
  await untilPainted(page, [10, 20, 200]);
  await page.evaluate(() => window.tank.style.setProperty("--lt-literal", "teal"));
  await untilPainted(page, [0, 128, 128]);
});

test("two elements in a page pass the accessibility checks", async (t) => {
  const page = await host(t, `<main><h1>Week 7</h1>${TANK}<laser-tank editable theme="dark"></laser-tank></main>`);
  await assertAccessible(page);
});

/** Opens a deck on the slide before its puzzle. */
async function openDeck(t, { tank = "editable", settings = {}, ...options } = {}) {
  for (const name of ["reveal.js", "reveal.css", "theme/white.css"]) {
    site.add(name, fs.readFileSync(path.join(ROOT, "node_modules/reveal.js/dist", name)));
  }
  const deck = `
    <link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme/white.css">
    <div class="reveal"><div class="slides">
      ${"<section>Before</section>".repeat(4)}
      <section><laser-tank ${tank} formula="${FIGURE_3}" style="height: 650px"></laser-tank></section>
      <section>After</section>
    </div></div>
    <script src="reveal.js"></script><script>Reveal.initialize(${JSON.stringify(settings)})</script>`;
  const page = await host(t, deck, options);
  await untilIn(page, () => window.Reveal.isReady());
  for (let slide = 0; slide < 3; slide++) await page.keyboard.press("ArrowRight");
  return page;
}

async function turnToPuzzle(page) {
  await page.keyboard.press("ArrowRight");
  await untilPainted(page);
}

const slideOf = (page) => page.evaluate(() => window.Reveal.getIndices().h);

test("in a reveal.js deck, the board is sharp at whatever scale the deck takes", async (t) => {
  const page = await openDeck(t, { viewport: { width: 1920, height: 1080 } });
  await turnToPuzzle(page);
  assert.ok((await page.evaluate(() => window.Reveal.getScale())) > 1.3);
  await untilSharp(page);
  await page.setViewportSize({ width: 2400, height: 1400 });
  await untilIn(page, () => window.Reveal.getScale() > 1.8);
  await untilSharp(page);
  await playToGoal(page);
});

test("in a reveal.js deck, keys go to the board or to the deck, never to both", async (t) => {
  const page = await openDeck(t);
  await turnToPuzzle(page);
  assert.deepEqual([await slideOf(page), await page.evaluate(() => window.tank.step)], [4, 0]);

  await page.getByRole("textbox", { name: "Formula" }).fill("");
  await page.keyboard.type("b | n | p | h | l");
  await untilIn(page, () => window.tank.source.text === "b | n | p | h | l" && window.tank.progress.steps > 0);
  await page.locator("canvas").focus();
  await page.evaluate(() => (window.tank.orientation = "upright"));
  await page.keyboard.press("ArrowRight");
  await untilIn(page, () => window.tank.step === 1);
  assert.equal(await slideOf(page), 4);

  // A presenter's remote control sends these.
  await page.keyboard.press("PageDown");
  assert.equal(await slideOf(page), 5);
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual([await slideOf(page), await page.evaluate(() => window.tank.step)], [4, 1]);
});

for (const transition of ["slide", "fade", "none"]) {
  test(`in a reveal.js deck, autoplay waits for its slide (transition: ${transition})`, async (t) => {
    const page = await openDeck(t, { tank: "autoplay", settings: { transition } });
    // An element that plays asks for one frame after another, until it reaches the goal.
    await untilIn(page, async () => {
      const { seen, tank } = window;
      const isSettled = tank.progress.steps > 0 && document.getAnimations().length === 0;
      for (let frame = 0; frame < 3; frame++) await seen.nextFrame();
      return isSettled && seen.pending.frames.size === 0;
    });
    assert.equal(await page.evaluate(() => window.tank.step), 0);
    await turnToPuzzle(page);
    await untilIn(page, () => window.tank.step > 1);
  });
}
