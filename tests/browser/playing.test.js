// Playing by hand, for everyone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE, ready, WINNING_ROWS } from "./app.js";
import { assertAccessible } from "./harness.js";

const ACCENT = "#1d4ed8";

async function clickRow(app, row) {
  const { x, y } = await app.pointOf(row, 0);
  await app.page.mouse.click(x, y, { clickCount: 2 });
}

test("Figure 3 can be won by keyboard alone", async (t) => {
  const app = await openApp(t);
  let row = 1;
  for (const target of WINNING_ROWS) {
    for (; row !== target; row += Math.sign(target - row)) {
      await app.page.keyboard.press(target > row ? "ArrowDown" : "ArrowUp");
    }
    await app.page.keyboard.press("Space");
  }
  await app.says("Goal hit! The board reads A = true. Not set: B and C");
  assert.equal(await app.viewer.evaluate((element) => element.attempt.byHand), true);
});

test("Figure 3 can be won by touch alone, on a phone that does not scroll sideways", async (t) => {
  const app = await openApp(t, PHONE);
  for (const row of WINNING_ROWS) {
    const { x, y } = await app.pointOf(row, 10);
    await app.page.touchscreen.tap(x, y);
    await app.says("A shot from here would");
    await app.page.touchscreen.tap(x, y);
  }
  await app.says("Goal hit");
  assert.equal(await app.page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("two fingers zoom the board, not the page", async (t) => {
  const app = await openApp(t, PHONE);
  const cell = async () => (await app.pointOf(11, 0)).y - (await app.pointOf(10, 0)).y;
  const before = await cell();
  const session = await app.page.context().newCDPSession(app.page);
  const touch = (type, gap) => {
    const touchPoints = gap ? [-1, 1].map((side, id) => ({ x: 200, y: 300 + side * gap, id })) : [];
    return session.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
  await touch("touchStart", 30);
  for (const gap of [45, 60, 75, 90]) await touch("touchMove", gap);
  await touch("touchEnd");
  assert.ok((await cell()) > 2 * before);
  assert.equal(await app.page.evaluate(() => visualViewport.scale), 1);
});

test("a dead end is named at once, and there is a way out", async (t) => {
  const app = await openApp(t);
  for (const row of [8, 15, 24]) await clickRow(app, row);
  await app.says("Dead end: A is false, B is false and C is true, so clause 1 cannot be satisfied.");
  await app.button("Go back to step 2").click();
  await app.button("Hint").click();
  await app.says("Hint: ¬B is true, but no switch turns its beam to clause 2 yet.");
  await app.button("Hint").click();
  await app.says("Hint: drive 13 cells left and fire. That will switch the lane of ¬B to clause 2.");
  await app.page.keyboard.press("Space");
  await app.says("Nothing moves: B is false");
  await app.button("Solve from here").click();
  await app.page.getByLabel("Speed").selectOption("Max");
  await app.says("Goal hit! The board reads A = false, B = false and C = false.");
});

test("pointing at the board previews the shot and lights the formula, and the other way round", async (t) => {
  const app = await openApp(t);
  const { x, y } = await app.pointOf(10, 2);
  await app.page.mouse.move(x, y);
  await app.page.getByText("A shot here would shut ¬A, and so set A to true.").waitFor();
  await app.page.getByText("Literal gadget of A").waitFor();
  assert.equal(await app.page.locator(".list .lit").count(), 3);

  const frame = () =>
    app.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await app.page.mouse.move(0, 0);
  await frame();
  const [unlit] = await app.pixels([ACCENT]);
  await app.button("Clause 2, not cleared yet").hover();
  await frame();
  assert.ok((await app.pixels([ACCENT]))[0] > unlit + 500);
  await app.button("Clause 2, not cleared yet").click();
  const { x: left } = await app.page.locator("#canvas").boundingBox();
  await app.page.waitForFunction((left) => document.querySelector("laser-tank").pointOf(0, 0).x < left, left);
});

test("values picked by keyboard are carried out up to the clause that they fail", async (t) => {
  const app = await openApp(t, { reducedMotion: "reduce" });
  await app.page.getByLabel("Speed").selectOption("Max");
  await app.button("A, not set").last().focus();
  for (const key of "ArrowRight ArrowRight Space ArrowDown Space ArrowDown ArrowLeft Space p".split(" ")) {
    await app.page.keyboard.press(key);
  }
  await app.says("These values fail: A is false, B is false and C is true, so clause 1 cannot be satisfied.");
});

test("with reduced motion a step shows its result at once", async (t) => {
  const app = await openApp(t, { reducedMotion: "reduce" });
  const caption = await app.viewer.evaluate((element) => {
    element.seek(7);
    element.command("next");
    return element.shadowRoot.querySelector("[role=status]").textContent;
  });
  assert.match(caption, /Goal hit/);
});

test("full screen has large captions", async (t) => {
  const app = await openApp(t);
  const size = () => app.status.evaluate((status) => parseFloat(getComputedStyle(status).fontSize));
  const before = await size();
  await app.button("Full screen").click();
  await app.text.waitFor({ state: "hidden" });
  assert.ok((await size()) > 1.4 * before);
});

test("the formula, the position and a half-typed edit survive a reload", async (t) => {
  const app = await openApp(t);
  await app.text.fill("(x | y) & !x");
  await app.option("Mirrors only");
  await app.viewer.evaluate((element) => element.move("4D F 2D"));
  await app.text.fill("(x | y) & !x & (");
  const board = await app.exported("board");
  await app.page.reload();
  const again = await ready(app.page);
  assert.equal(await again.text.inputValue(), "(x | y) & !x & (");
  assert.equal(await again.exported("board"), board);
});

test("the page works where storage is blocked", async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    });
  const app = await openApp(t, { before });
  await app.menu("Dark theme");
  await app.text.fill("a");
  await app.says("Satisfiable");
  await app.page.reload();
  await (await ready(app.page)).says("8 shots");
});

for (const colorScheme of ["light", "dark"]) {
  for (const [device, options] of [
    ["laptop", {}],
    ["phone", PHONE],
  ]) {
    test(`axe-core finds no violation in the ${colorScheme} theme on a ${device}`, async (t) => {
      const app = await openApp(t, { colorScheme, reducedMotion: "reduce", ...options });
      await assertAccessible(app.page);
      await app.viewer.evaluate((element) => element.move("7D F 7D F 9D F"));
      await app.says("Dead end");
      await assertAccessible(app.page);
      await app.text.fill("(a -> b & c) & a & !c");
      await app.says("In conflict");
      await app.text.fill("(a |");
      await assertAccessible(app.page);
      await app.menu("Share");
      await assertAccessible(app.page);
    });
  }
}
