// The element leaves keys, the wheel and fingers to the page, unless they are clearly meant for it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseOption } from "./app.js";
import { host, TALL, untilIn, untilPainted } from "./guest.js";
import { FIGURE_3 } from "./harness.js";

const TANK = `<laser-tank orientation="upright" formula="${FIGURE_3}"></laser-tank>`;
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The width of a cell on the screen. */
const cellSize = (page) => page.evaluate(() => window.tank.pointOf(0, 1).x - window.tank.pointOf(0, 0).x);
const untilZoomedPast = (page, size) =>
  untilIn(page, (size) => window.tank.pointOf(0, 1).x - window.tank.pointOf(0, 0).x > size, size);

async function middleOfBoard(page) {
  await untilPainted(page);
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Moves fingers across the screen; `places(share)` says where they are, from 0 to 1. */
async function touch(page, places) {
  const device = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", places(0));
  for (let frame = 1; frame <= 10; frame++) await send("touchMove", places(frame / 10));
  await send("touchEnd", []);
}

test("loading and playing neither take the focus nor scroll the page", async (t) => {
  const page = await host(t, `<input autofocus>${TALL}<laser-tank editable autoplay></laser-tank>`);
  await page.evaluate(() => window.tank.seek(3));
  await page.keyboard.type("p f");
  assert.deepEqual(await page.evaluate(() => [document.activeElement.value, scrollY]), ["p f", 0]);
});

test("keys scroll the page while the pointer merely rests on the board", async (t) => {
  const page = await host(t, TANK + TALL);
  const { x, y } = await middleOfBoard(page);
  await page.mouse.move(x, y);
  await page.keyboard.press("ArrowDown");
  await untilIn(page, () => scrollY > 0);
  await page.keyboard.press("Space");
  await untilIn(page, () => scrollY > 400);
  assert.equal(await page.evaluate(() => window.tank.attempt.moves), "");
});

test("a focused board keeps its own keys, and passes on the rest", async (t) => {
  const page = await host(t, TANK + TALL);
  await page.evaluate(() => {
    window.keys = [];
    document.addEventListener("keydown", (event) => window.keys.push(event.defaultPrevented ? "taken" : event.key));
    window.tank.focus();
  });
  for (const key of ["ArrowDown", "Space", "Escape", "q", "Control+f", "Alt+p"]) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => window.tank.attempt.moves), "D F");
  assert.deepEqual(await page.evaluate(() => [scrollY, ...window.keys]), [
    0,
    "Escape",
    "q",
    "Control",
    "f",
    "Alt",
    "p",
  ]);
  await page.keyboard.press("PageDown");
  await untilIn(page, () => scrollY > 0);
});

test("the page hears no part of a key that is typed or played, and all of any other", async (t) => {
  const page = await host(t, `<laser-tank editable></laser-tank>`);
  await page.evaluate(() => {
    window.keys = [];
    for (const type of ["keydown", "keypress", "keyup"]) {
      document.addEventListener(type, ({ key }) => window.keys.push(`${type} ${key}`));
    }
  });
  await page.getByRole("textbox", { name: "Formula" }).press("q");
  for (const key of ["s", "q"]) await page.locator("canvas").press(key);
  assert.deepEqual(await page.evaluate(() => window.keys), ["keydown q", "keypress q", "keyup q"]);
});

test("Tab goes through the element and out of it", async (t) => {
  const page = await host(t, `<laser-tank editable></laser-tank><a id="next" href="#">Next</a>`);
  let stops = 0;
  do await page.keyboard.press("Tab");
  while (++stops < 60 && (await page.evaluate(() => document.activeElement.id)) !== "next");
  assert.ok(stops > 3 && stops < 60, `${stops} stops`);
});

test("the wheel scrolls the page, even over a focused board, and zooms with Control", async (t) => {
  const page = await host(t, TANK + TALL);
  const { x, y } = await middleOfBoard(page);
  const size = await cellSize(page);
  await page.mouse.click(x, y);
  await page.mouse.wheel(0, 100);
  await untilIn(page, () => scrollY === 100);
  assert.equal(await cellSize(page), size);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await untilZoomedPast(page, size);
  assert.equal(await page.evaluate(() => scrollY), 100);
});

test("one finger scrolls the page, even over a board that is zoomed in", async (t) => {
  const page = await host(t, TANK + TALL, PHONE);
  const { x, y } = await middleOfBoard(page);
  await page.evaluate(() => window.tank.zoom(4));
  await touch(page, (share) => [{ x, y: y - 150 * share }]);
  await untilIn(page, () => scrollY > 50);
  assert.equal(await page.evaluate(() => window.tank.attempt.moves), "");
});

test("two fingers zoom the board, and not the page", async (t) => {
  const page = await host(t, TANK + TALL, PHONE);
  const { x, y } = await middleOfBoard(page);
  const size = await cellSize(page);
  await touch(page, (share) => [-1, 1].map((side, id) => ({ id, x: x + side * (30 + 90 * share), y })));
  await untilZoomedPast(page, 2 * size);
  assert.deepEqual(await page.evaluate(() => [visualViewport.scale, scrollY]), [1, 0]);
});

test("elements in one page keep their keys, choices and events apart", async (t) => {
  const tanks = `<laser-tank id="a" editable formula="A"></laser-tank><laser-tank id="b" editable formula="!B & C"></laser-tank>`;
  const page = await host(t, tanks);
  const state = (id) => page.locator(id).evaluate((tank) => [tank.source.layout, tank.attempt.moves]);
  await chooseOption(page.locator("#b"), "As printed");
  await page.locator("#b canvas").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await untilIn(page, () => window.seen.events.some((event) => event.type === "step" && event.detail.step === 1));
  assert.deepEqual(
    [await state("#a"), await state("#b")],
    [
      ["sealed", ""],
      ["paper", "D F"],
    ],
  );
  assert.ok(await page.locator("#a").getByLabel("Sealed").isChecked());
  assert.ok(await page.evaluate(() => window.seen.events.every((event) => event.id === "b")));
});

test("the element's buttons do not submit a form round it", async (t) => {
  const page = await host(t, `<form action="submitted"><laser-tank editable></laser-tank></form>`);
  await page.getByRole("button", { name: "Next step" }).click();
  await untilIn(page, () => window.tank.step === 1);
  await page.getByRole("button", { name: "Options…" }).click();
  await page.getByRole("checkbox", { name: "Mirrors only" }).press("Enter");
  assert.doesNotMatch(page.url(), /submitted/);
});
