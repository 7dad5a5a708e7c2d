// A lecturer at the keyboard.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp } from "./app.js";
import { assertAccessible } from "./harness.js";

const PROJECTOR = { viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" };
const SIXTY_CLAUSES = Array.from({ length: 60 }, (_, index) => `${index + 1} ${index + 61} 0`).join("\n");

const stepOf = (app) => app.viewer.evaluate((element) => element.step);

async function press(app, keys) {
  for (const key of keys.split(" ")) await app.page.keyboard.press(key);
}

test("Go to… moves playback to a clause, and show() moves only the view", async (t) => {
  const app = await openApp(t, PROJECTOR);
  await app.text.fill(SIXTY_CLAUSES);
  await app.says("Satisfiable");
  await app.viewer.evaluate((element) => element.show("clause 42"));
  assert.equal(await stepOf(app), 0);
  await app.page.getByPlaceholder("Go to…").fill("42");
  await press(app, "Enter PageDown");
  await app.says("clause 42");
});

test("in full screen, Go to… and the value pickers work from the keyboard", async (t) => {
  const app = await openApp(t, PROJECTOR);
  await app.button("Full screen").click();
  await app.text.waitFor({ state: "hidden" });
  await press(app, "g 9 Enter");
  await app.page.getByText("There is no such clause").waitFor();
  await press(app, "Backspace 1 Enter PageDown");
  await app.says("clause 1's OR");
  await press(app, "v ArrowDown Space");
  await app.page.getByRole("button", { name: "Make B true", pressed: true }).waitFor();
  await assertAccessible(app.page);
  await press(app, "v ArrowRight");
  await app.says("B is now true");
  assert.ok(await app.button("Make B true").isHidden());
});

for (const orientation of ["upright", "turned"]) {
  test(`in Watch, Left, Right and Space step and play when the board is ${orientation}`, async (t) => {
    const app = await openApp(t, PROJECTOR);
    await app.viewer.evaluate((element, value) => element.setAttribute("orientation", value), orientation);
    await press(app, "ArrowRight ArrowRight ArrowRight ArrowLeft");
    assert.equal(await stepOf(app), 2);
    await press(app, "Space");
    await app.button("Pause").waitFor();
  });
}

test("the legend names only what the step involves", async (t) => {
  const app = await openApp(t, PROJECTOR);
  await app.viewer.evaluate((element) => element.seek(2));
  assert.deepEqual(await app.page.locator("#entries > :visible").allInnerTexts(), ["selector", "switch"]);
});
