// What the app and the element show while their wasm is on its way.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, ready } from "./app.js";
import { assertAccessible, FIGURE_3, fixture, open, openHtml } from "./harness.js";

/** How many pixels a corner of the board may move when the canvas takes the picture's place. */
const MOST_SHIFT = 6;
const LAPTOP = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

/** Holds a page's wasm back from the call of `before` until that of `release`. */
function heldWasm() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, before: (page) => page.route("**/*.wasm", (route) => released.then(() => route.continue())) };
}

const picture = (page) => page.locator("#loading svg").filter({ visible: true });
const notice = (page) => page.locator("#loading").getByText("Loading LaserTank…");

for (const [name, screen, colorScheme] of [
  ["a laptop", LAPTOP, "light"],
  ["a phone", PHONE, "dark"],
]) {
  test(`on ${name} the example shows before the wasm, where the canvas will be`, async (t) => {
    const { before, release } = heldWasm();
    const page = await open(t, "", { before, colorScheme, ...screen });
    await notice(page).waitFor();
    const floor = picture(page).locator('[fill="var(--ink-board)"]').first();
    const fill = await floor.evaluate((it) => getComputedStyle(it).fill);
    assert.equal(fill === "rgb(255, 255, 255)", colorScheme === "light");
    const drawn = await floor.boundingBox();
    await assertAccessible(page);

    release();
    const app = await ready(page);
    assert.equal(await page.locator("#loading").count(), 0);
    assert.equal(await app.text.inputValue(), "(A ∨ B ∨ ¬C) ∧ (A ∨ ¬B ∨ C)");
    const rows = (await app.exported("start")).trim().split("\n");
    const [first, next, last] = await Promise.all([
      app.pointOf(0, 0),
      app.pointOf(1, 1),
      app.pointOf(rows.length - 1, rows[0].length - 1),
    ]);
    for (const [axis, side] of [
      ["x", "width"],
      ["y", "height"],
    ]) {
      const half = Math.abs(next[axis] - first[axis]) / 2;
      const [low, high] = [first[axis], last[axis]].sort((a, b) => a - b);
      const shifts = [low - half - drawn[axis], high + half - drawn[axis] - drawn[side]];
      assert.ok(
        shifts.every((it) => Math.abs(it) <= MOST_SHIFT),
        `it moves by ${shifts} in ${axis}: see loading.css`,
      );
    }
  });
}

test("the example is not shown in place of a link or of saved work, and the chosen theme is kept", async (t) => {
  const linked = await open(t, fixture("version-1.link").trim(), { before: heldWasm().before });
  const app = await openApp(t);
  await app.text.fill("mine & yours");
  await app.menu("Dark theme");
  await heldWasm().before(app.page);
  await app.page.route("**/app.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await app.page.reload();
  for (const page of [linked, app.page]) {
    await notice(page).waitFor();
    assert.equal(await page.locator("#loading .example").filter({ visible: true }).count(), 0);
  }
  assert.equal(await app.page.locator("html").getAttribute("data-theme"), "dark");
});

test("the picture gives way to the reason why the wasm did not load", async (t) => {
  const page = await open(t, "", { before: (it) => it.route("**/*.wasm", (route) => route.abort()), allow: /\.wasm/ });
  await page.getByText("could not load its WebAssembly").waitFor();
  await page.locator("#loading").waitFor({ state: "detached" });
});

test("an element says that it is loading until its wasm arrives", async (t) => {
  const { before, release } = heldWasm();
  const body = `<script type="module" src="element.js"></script><laser-tank>${FIGURE_3}</laser-tank>`;
  const page = await openHtml(t, body, { before });
  await page.getByText("Loading LaserTank…").waitFor();
  release();
  await (await ready(page)).says("Satisfiable");
  assert.equal(await page.getByText("Loading LaserTank…").count(), 0);
});
