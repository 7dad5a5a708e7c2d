// On a phone, the board and the control that acts on it share the first screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE, ready } from "./app.js";
import { open, openHtml } from "./harness.js";

const FIVE_CLAUSES = "(a | b | c) & (!a | d | e) & (b | !d | c) & (!b | !c | e) & (a | !e | d)";
/** What a browser leaves of a screen, and the least height that the canvas needs there. */
const SCREENS = [
  [390, 664, 340],
  [360, 640, 320],
  [844, 340, 210],
];

const phone = (width, height) => ({ ...PHONE, viewport: { width, height }, reducedMotion: "reduce" });
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - screen.width);

/** Fails unless the canvas, the caption and these buttons are whole on a page that has not scrolled. */
async function assertTogether(app, names, leastHeight = 0) {
  const { width, height } = app.page.viewportSize();
  const canvas = app.page.locator("canvas");
  assert.deepEqual([await app.page.evaluate(() => scrollY), await overflow(app.page)], [0, 0]);
  for (const part of [canvas, app.status, ...names.map(app.button)]) {
    const box = await part.boundingBox();
    const isWhole = box.x >= 0 && box.y >= 0 && box.x + box.width <= width + 1 && box.y + box.height <= height + 1;
    assert.ok(isWhole, `${part} is at ${JSON.stringify(box)}`);
  }
  const board = await canvas.boundingBox();
  assert.ok(board.height >= leastHeight && board.width >= 0.9 * width, JSON.stringify(board));
}

async function openExercise(t, options) {
  const tag = `<laser-tank exercise heading="Week 7" formula="${FIVE_CLAUSES}"></laser-tank>`;
  const setter = await ready(await openHtml(t, `<script src="lasertank.embed.js"></script>${tag}`));
  return ready(await open(t, `puzzle.html#${await setter.exported("link")}`, options));
}

for (const [width, height, leastHeight] of SCREENS) {
  test(`at ${width}×${height} the board and its controls are seen together, watched and played`, async (t) => {
    const app = await openApp(t, phone(width, height));
    await app.text.fill(FIVE_CLAUSES);
    await app.text.blur();
    await app.says("Satisfiable");
    await app.page.evaluate(() => scrollTo(0, 0));
    for (let step = 0; step < 5; step++) {
      await assertTogether(app, ["Play", "Next step", "Try it yourself"], leastHeight);
      await app.button("Next step").tap();
    }
    await app.button("Try it yourself").tap();
    for (const name of ["Hint", "Hint", "Fire"]) {
      await app.button(name).tap();
      await assertTogether(app, ["Fire", "Undo", "Hint", "Watch"], leastHeight);
    }
  });

  test(`at ${width}×${height} an exercise shows its board, Fire and Hand in together`, async (t) => {
    const app = await openExercise(t, phone(width, height));
    await app.button("Fire").tap();
    await assertTogether(app, ["Fire", "Undo", "Claim it is impossible", "Hand in"], leastHeight);
  });
}

test("a long warning takes its room from the board, and leaves the controls on the screen", async (t) => {
  const app = await openApp(t, phone(360, 640));
  await app.viewer.evaluate((element) => element.move("7D F 7D F 9D F"));
  await app.says("Dead end");
  await assertTogether(app, ["Go back to step 2", "Fire", "Watch"], 300);
});

test("nothing overflows at 320 px", async (t) => {
  const narrow = phone(320, 568);
  const app = await openApp(t, narrow);
  await assertTogether(app, ["Recent work", "More", "Play", "Try it yourself"]);
  await app.button("Try it yourself").tap();
  await assertTogether(app, ["Fire", "Solve from here", "Build the board"]);
  await assertTogether(await openExercise(t, narrow), ["Fire", "Hand in"]);
  const workbench = await open(t, "workbench.html", narrow);
  await workbench.getByRole("button", { name: "Recent work", exact: true }).waitFor();
  for (const page of [workbench, await open(t, "tour.html", narrow), await open(t, "mark.html", narrow)]) {
    assert.equal(await overflow(page), 0, page.url());
  }
});
