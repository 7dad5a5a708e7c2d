// Every shot can be seen whole, on any formula and any screen.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { openApp, PHONE } from "./app.js";
import { benchmark, FIVE, installRuler, PROJECTOR } from "./board.js";
import { host, untilIn, untilPainted } from "./guest.js";
import { assertAccessible, FIGURE_3, fixture, open } from "./harness.js";

/** The smallest cell that any shot touches, with the step that it is in. */
async function smallestTouched(viewer) {
  await viewer.page().evaluate(installRuler);
  return viewer.evaluate(async (tank) => {
    let [shot, smallest] = [null, { size: Infinity }];
    tank.addEventListener("step", ({ detail }) => (shot = detail.shot));
    const canvas = tank.shadowRoot.querySelector("canvas");
    for (let step = 1; step <= tank.progress.steps; step++) {
      const height = canvas.clientHeight;
      tank.seek(step);
      // A longer caption can take room from the board.
      if (canvas.clientHeight !== height)
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      for (const cell of [...shot.path, ...(shot.pushed ? [shot.pushed.to] : [])]) {
        const size = window.cellSize(tank, cell);
        if (size < smallest.size) smallest = { size, step, cell };
      }
    }
    return smallest;
  });
}

async function load(viewer, properties) {
  await viewer.evaluate((tank, properties) => Object.assign(tank, properties).ready, properties);
  await untilIn(viewer.page(), () => document.querySelector("laser-tank").progress.steps > 0);
  await viewer.page().evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

const inApp = (options) => async (t) => (await openApp(t, options)).viewer;
const inColumn = async (t) =>
  (await host(t, `<div style="width: 700px"><laser-tank>A</laser-tank></div>`)).locator("laser-tank");

for (const [screen, least, openViewer] of [
  ["a laptop", 16, inApp({ viewport: { width: 1366, height: 768 } })],
  ["a projector", 16, inApp(PROJECTOR)],
  ["a column of 700 px", 16, inColumn],
  ["a phone", 12, inApp(PHONE)],
]) {
  test(`on ${screen}, each shot is in view whole, in cells of ${least} px`, async (t) => {
    const viewer = await openViewer(t);
    for (const [name, properties] of [
      ["Figure 3", { formula: FIGURE_3 }],
      ["five clauses", { formula: FIVE }],
      ["uf20-01", { formula: benchmark("uf20-01") }],
      ["uf250-01", { formula: benchmark("uf250-01") }],
      ["the leak", { formula: fixture("leak.cnf"), layout: "paper", moves: fixture("leak.moves") }],
    ]) {
      await t.test(name, { skip: !properties.formula && "needs ../shared/cnf" }, async (t) => {
        await load(viewer, properties);
        const smallest = await smallestTouched(viewer);
        t.diagnostic(`${smallest.size.toFixed(1)} px`);
        assert.ok(smallest.size >= least - 0.05, JSON.stringify(smallest));
      });
    }
  });
}

test("each shot on a board with no formula is in view whole too", async (t) => {
  const viewer = await inColumn(t);
  await load(viewer, { board: fixture("leak.board"), moves: fixture("leak.moves") });
  assert.ok((await smallestTouched(viewer)).size >= 11.95);
});

/** Whether every row has the same size. */
function isWhole(viewer) {
  return viewer.evaluate((tank) => {
    const points = Array.from({ length: 87 }, (_, row) => tank.pointOf(row, 0));
    const gaps = points.slice(1).map(({ x, y }, row) => Math.hypot(x - points[row].x, y - points[row].y));
    return Math.max(...gaps) - Math.min(...gaps) < 1e-6;
  });
}

test("a new formula shows whole, a step or a shot folds it, and Fit brings it back", async (t) => {
  const app = await openApp(t, { ...PROJECTOR, reducedMotion: "reduce" });
  await app.text.fill(FIVE);
  await app.says("Satisfiable");
  for (const name of ["Next step", "Play", "Fire", "Fold"]) {
    assert.equal(await isWhole(app.viewer), true, name);
    if (name === "Fire") await app.button("Try it yourself").click();
    await app.button(name).click();
    assert.equal(await isWhole(app.viewer), false, name);
    await app.viewer.evaluate((tank) => tank.pause());
    await app.button("Fit").click();
  }
  await app.viewer.evaluate((tank) => Object.assign(tank, { fold: "off" }).command("next"));
  assert.equal(await isWhole(app.viewer), true);
});

test("a click on a fold opens it there, and makes no move", async (t) => {
  const app = await openApp(t, { ...PROJECTOR, reducedMotion: "reduce" });
  await app.text.fill(FIVE);
  await app.says("Satisfiable");
  await app.button("Next step").click();
  await app.page.evaluate(installRuler);
  const state = () =>
    app.viewer.evaluate((tank) => [window.cellSize(tank, { row: 55, col: 0 }) >= 16, tank.attempt.moves]);
  const [wasOpen, moves] = await state();
  const { x, y } = await app.pointOf(55, 0);
  await app.page.mouse.click(x, y);
  assert.deepEqual([wasOpen, await state()], [false, [true, moves]]);
});

test("five clauses can be won by touch on a phone, with no zooming", async (t) => {
  const app = await openApp(t, { ...PHONE, reducedMotion: "reduce" });
  await app.viewer.evaluate((tank, formula) => Object.assign(tank, { formula }).ready, FIVE);
  await app.page.evaluate(installRuler);
  let row = 1;
  await app.page.locator("#strip button").last().tap();
  for (const [, count, way] of (await app.exported("moves")).matchAll(/(\d*)([UD]) F/g)) {
    row += Number(count || 1) * (way === "D" ? 1 : -1);
    assert.ok(
      (await app.viewer.evaluate((tank, row) => window.cellSize(tank, { row, col: 0 }), row)) >= 11.95,
      `row ${row}`,
    );
    const { x, y } = await app.pointOf(row, 0);
    for (let tap = 0; tap < 2; tap++) await app.page.touchscreen.tap(x, y);
  }
  await app.says("Goal hit");
  assert.equal(await app.viewer.evaluate((tank) => tank.attempt.byHand), true);
  await assertAccessible(app.page);
});

test("a turned board has the tank along the bottom, and keys, buttons and words follow it", async (t) => {
  const app = await openApp(t);
  const [tank, below, beside] = await Promise.all([app.pointOf(1, 0), app.pointOf(2, 0), app.pointOf(1, 1)]);
  assert.ok(below.x > tank.x && below.y === tank.y && beside.y < tank.y && beside.x === tank.x);
  await app.button("Try it yourself").click();
  await app.page.keyboard.press("ArrowRight");
  await app.button("Right").click();
  await app.page.keyboard.press("ArrowDown");
  await app.button("Left").click();
  assert.equal(await app.viewer.evaluate((element) => element.attempt.moves), "3D U");
  await app.button("Hint").dblclick();
  await app.says("drive 7 cells right");
  await app.viewer.evaluate((element) => (element.orientation = "upright"));
  await app.says("drive 7 cells down");
  assert.equal((await app.pointOf(2, 0)).x, (await app.pointOf(1, 0)).x);
});

test("no button lies on the board, and x1 is typeset", async (t) => {
  for (const options of [PROJECTOR, PHONE]) {
    const app = await openApp(t, options);
    await app.text.fill(FIVE);
    await app.button("x₁, not set").first().waitFor();
    const covering = await app.viewer.evaluate(({ shadowRoot }) => {
      const board = shadowRoot.querySelector("canvas").getBoundingClientRect();
      const covers = ({ left, right, top, bottom }) =>
        left < board.right && right > board.left && top < board.bottom && bottom > board.top;
      return [...shadowRoot.querySelectorAll("button")].filter((it) => covers(it.getBoundingClientRect())).length;
    });
    assert.equal(covering, 0);
  }
});

test("in full screen the board has most of a projector, Space plays and Page Down steps", async (t) => {
  const app = await openApp(t, PROJECTOR);
  await app.button("Full screen").click();
  await app.text.waitFor({ state: "hidden" });
  const { width, height } = await app.page.locator("canvas").boundingBox();
  assert.ok(width * height > 0.8 * 1280 * 720, `${width} × ${height}`);
  assert.match(await app.page.locator("#strip").textContent(), /A ∨ B ∨ ¬C.*A ∨ ¬B ∨ C/);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await app.page.keyboard.press(key);
  await app.button("Next step").click();
  assert.equal(await app.viewer.evaluate((element) => element.step), 2);
  await app.page.keyboard.press("Space");
  await app.button("Pause").waitFor();
  assert.ok(await app.page.evaluate(() => document.fullscreenElement));
});

test("in the tour's false win, each chapter mark spans the slider's way through its steps", async (t) => {
  const page = await open(t, "tour.html#leak");
  const viewer = page.locator("#leak laser-tank");
  await viewer.scrollIntoViewIfNeeded();
  await untilPainted(viewer);
  const misses = await viewer.evaluate(({ shadowRoot, progress }) => {
    const slider = shadowRoot.querySelector("[type=range]").getBoundingClientRect();
    const thumbAt = (step) => slider.left + 8 + ((slider.width - 16) * step) / progress.steps;
    const marks = [...shadowRoot.querySelectorAll("#outline button")];
    return marks.map((mark) => Math.abs(mark.getBoundingClientRect().left - thumbAt(mark.dataset.step - 1)));
  });
  assert.ok(misses.length > 8 && misses.every((miss) => miss < 1), `${misses}`);
});

test("a block's border is as thick on each side, at any pixel ratio", async (t) => {
  for (const deviceScaleFactor of [1, 1.25, 1.5]) {
    const body = `<laser-tank controls="none" board=">.o.." style="width: 100px; --lt-board: white"></laser-tank>`;
    const page = await host(t, body, { deviceScaleFactor });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const sides = await page.locator("canvas").evaluate((canvas) => {
      const [{ x, y }, box] = [window.tank.pointOf(0, 2), canvas.getBoundingClientRect()];
      const cell = window.tank.pointOf(0, 3).x - x;
      const red = (dx, dy) => {
        const at = [x + dx * cell - box.x, y + dy * cell - box.y].map((length) => length * devicePixelRatio);
        return canvas.getContext("2d").getImageData(...at, 1, 1).data[0];
      };
      const reaches = Array.from({ length: 20 }, (_, index) => 0.25 + index * 0.011);
      const darkest = ([dx, dy]) => Math.min(...reaches.map((reach) => red(dx * reach, dy * reach)));
      return [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ].map(darkest);
    });
    assert.ok(Math.max(...sides) < 110 && Math.max(...sides) - Math.min(...sides) < 12, `${sides}`);
  }
});

test("Export previews the figure, and folds a board that is too large to show whole", async (t) => {
  const app = await openApp(t);
  await app.text.fill(Array.from({ length: 300 }, (_, index) => `${index + 1} 0`).join("\n"));
  await app.says("Satisfiable");
  await app.page.getByRole("slider", { name: "Step" }).fill("403");
  await app.menu("Export");
  const isWide = (wide) => {
    const image = document.querySelector("dialog[open] img");
    return image?.naturalWidth > 0 && image.naturalWidth > image.naturalHeight === wide;
  };
  await app.page.waitForFunction(isWide, false);
  assert.ok(await app.page.getByLabel("Folded").isChecked());
  await app.page.getByLabel("Rotate LaTeX").check();
  await app.page.waitForFunction(isWide, true);
  await assertAccessible(app.page);
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("SVG").click()]);
  const svg = fs.readFileSync(await download.path(), "utf8");
  assert.ok(svg.includes("all cleared") && svg.length < 60_000);
});
