// Goes through the tour as a student would: each level's wrong turn first, and then its solution.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, WINNING_ROWS } from "./app.js";
import { assertAccessible, open } from "./harness.js";

const openTour = (t, anchor = "", options = {}) =>
  open(t, `tour.html${anchor}`, { reducedMotion: "reduce", ...options });

/** The controls of the level on show. */
async function levelOf(page, id) {
  const section = page.locator(`#${id}`);
  await section.locator(".result").waitFor();
  await page.waitForFunction((id) => document.querySelector(`#${id} laser-tank`)?.progress !== null, id);
  const press = (name) => section.getByRole("button", { name, exact: true }).click();
  const keys = async (moves) => {
    await section.getByRole("application").focus();
    for (const [, count, letter] of moves.matchAll(/(\d*)([UDF])/g)) {
      const key = { U: "ArrowUp", D: "ArrowDown", F: "Space" }[letter];
      for (let left = Number(count || 1); left > 0; left--) await page.keyboard.press(key);
    }
  };
  return {
    section,
    press,
    /** Plays move text at the keyboard. */
    keys,
    says: (words) => section.getByText(words).waitFor(),
    check: (name) => section.getByLabel(name, { exact: true }).click(),
    answer: (name, value) => section.locator(`[name=${name}][value=${value}]`).check(),
    /** Drives to each of these rows by a click, and fires by another. */
    async fireAlong(...rows) {
      for (const row of rows) {
        const { x, y } = await section.locator("laser-tank").evaluate((it, row) => it.pointOf(row, 0), row);
        await page.mouse.click(x, y, { clickCount: 2 });
      }
    },
    /** Makes moves that lose, reads why, and starts again. */
    async lose(moves, words) {
      await keys(moves);
      await section.getByText(new RegExp(`Dead end: .*${words}`)).waitFor();
      await press("Try again");
      assert.equal(await section.locator(".outcome").textContent(), "");
    },
    async toEnd() {
      await section.locator("laser-tank").evaluate((it) => it.ready);
      await section.getByRole("slider", { name: "Step" }).press("End");
    },
  };
}

const inTurn =
  (...steps) =>
  async (level) => {
    for (const step of steps) await step(level);
  };

/** For each level: something that falls short, and then the rest. */
const WAYS = {
  rules: [(it) => it.lose("D 2F U 2F", "no shot can reach the goal"), (it) => it.keys("2D F U F")],
  literal: [
    (it) => it.lose("4D F", "X is true for good"),
    inTurn(
      (it) => it.keys("2D F 2D F"),
      (it) => it.says("The beam comes out at the exit “¬X”."),
    ),
  ],
  switch: [
    (it) => it.lose("F", "can never go straight on"),
    inTurn(
      (it) => it.keys("4D F 4U F 4D F"),
      (it) => it.says("The beam comes out at the exit “down”."),
    ),
  ],
  or: [
    inTurn(
      (it) => it.check("B"),
      (it) => it.says("With these inputs it cannot be done"),
      (it) => it.check("B"),
    ),
    (it) => it.keys("D F 8D F"),
  ],
  and: [(it) => it.lose("8D F", "came too early"), (it) => it.keys("4D F 2D F 2D F")],
  layout: [
    inTurn(
      (it) => it.fireAlong(4, 13),
      (it) => it.says("Dead end: A is false and B is true"),
      (it) => it.press("Restart"),
      (it) => it.press("Hint"),
      (it) => it.says("Hint: clause 1 needs a true literal"),
    ),
    (it) => it.fireAlong(6, 2, 4, 20, 23),
  ],
  "two-switches": [(it) => it.lose("D F", "far switch first"), (it) => it.keys("F 4D F 3U F 3D F 2D F")],
  whole: [
    inTurn(
      (it) => it.fireAlong(44),
      (it) => it.says("Dead end"),
      (it) => it.press("Go back to step 0"),
    ),
    (it) => it.fireAlong(...WINNING_ROWS),
  ],
  "no-win": [
    async (it) => {
      for (let step = 0; step < 4; step++) await it.press("Next step");
      await it.says("Case 1 of 2 fails");
    },
    inTurn(
      (it) => it.press("Play"),
      (it) => it.says("No case is left"),
    ),
  ],
  back: [
    inTurn(
      (it) => it.answer("A", "true"),
      (it) => it.says("Look at A again"),
    ),
    inTurn(
      (it) => it.answer("A", "false"),
      (it) => it.answer("B", "true"),
      (it) => it.answer("C", "true"),
    ),
  ],
  size: [
    (it) => it.section.getByRole("slider", { name: "Variables" }).fill("12"),
    (it) => it.section.getByRole("slider", { name: "Variables" }).fill("13"),
  ],
  proof: [
    inTurn(
      (it) => it.answer("follows", "backwards"),
      (it) => it.says("That is the other direction"),
    ),
    (it) => it.answer("follows", "right"),
  ],
  gap: [(it) => it.keys("F 2D F 7D F"), (it) => it.keys("F")],
  leak: [
    async (it) => {
      await it.section.getByRole("button", { name: "Knock clause 3's mirror" }).click();
      await it.says("23 / 48");
      await it.section.getByRole("button", { name: "Play", exact: true }).waitFor();
    },
    (it) => it.section.getByRole("button", { name: "Clear clause 1" }).click(),
  ],
  repair: [(it) => it.keys("D F D F"), (it) => it.keys("5D F")],
  audit: [
    inTurn(
      (it) => it.press("Audit it as printed"),
      (it) => it.says("outside that gadget"),
    ),
    (it) => it.press("Audit it sealed"),
  ],
  loops: [(it) => it.lose("2U F", "left the circle"), (it) => it.keys("3U F 3D F")],
  remarks: [
    inTurn(
      (it) => it.check("Mirrors only"),
      (it) => it.toEnd(),
    ),
    inTurn(
      (it) => it.check("Free tank"),
      (it) => it.toEnd(),
    ),
  ],
};

test("every level tells a wrong turn from a success, and Next leads through them all", async (t) => {
  const page = await openTour(t);
  assert.deepEqual(await page.locator("section").evaluateAll((all) => all.map(({ id }) => id)), Object.keys(WAYS));
  for (const [id, [almost, rest]] of Object.entries(WAYS)) {
    await t.test(id, async () => {
      const level = await levelOf(page, id);
      assert.equal(await page.locator("section:visible").count(), 1);
      await almost(level);
      assert.doesNotMatch(await page.locator(".progress [aria-current]").getAttribute("aria-label"), /done/);
      await rest(level);
      await level.section.locator(".outcome", { hasText: "✓" }).waitFor({ timeout: 30_000 });
    });
    if (id !== "remarks") await page.getByRole("link", { name: /^Next/ }).click();
  }
  await page.reload();
  for (const score of ["12 of 12 done", "6 of 6 done"]) await page.getByText(score).waitFor();
});

test("progress that version 1 saved still counts, and the tour opens on the first level that is not done", async (t) => {
  const before = (page) => page.addInitScript(() => localStorage.setItem("lasertank.tour", "rules and literal gap"));
  const page = await openTour(t, "", { before });
  await page.getByRole("heading", { name: "A switch" }).waitFor();
  for (const score of ["3 of 12 done", "1 of 6 done"]) await page.getByText(score).waitFor();
});

test("each anchor of version 1 opens its level", async (t) => {
  const anchors = "rules and or literal switch two-switches layout whole size loops back gap leak repair audit remarks";
  const page = await openTour(t, "#gap");
  await page.locator("#gap").waitFor();
  for (const id of anchors.split(" ")) {
    await page.evaluate((id) => (location.hash = id), id);
    await page.locator(`#${id} canvas`).waitFor();
  }
});

test("the keys drive at once, in a level that is opened and in the next", async (t) => {
  const page = await openTour(t);
  for (const id of ["rules", "literal"]) {
    await page.locator(`#${id} canvas:focus`).waitFor();
    await page.keyboard.press("ArrowDown");
    await page.locator(`#${id}`).getByText("A shot from here would").waitFor();
    await page.getByRole("link", { name: "Next" }).click();
  }
});

test("a gadget's table marks the row of the inputs that are on", async (t) => {
  const { section, check } = await levelOf(await openTour(t, "#and"), "and");
  const marked = () => section.locator("tr[aria-current] td").allTextContents();
  assert.deepEqual(await marked(), ["on", "on", "out"]);
  await check("B");
  assert.deepEqual(await marked(), ["on", "off", "none"]);
});

test("the board's measured size follows the formula in the text", async (t) => {
  const { section, says } = await levelOf(await openTour(t, "#size"), "size");
  await says("7V + 11C + 4");
  await section.getByRole("slider", { name: "Clauses" }).fill("60");
  await section.getByRole("slider", { name: "Variables" }).fill("30");
  await says(`${7 * 30 + 11 * 60 + 4} × ${7 * 60 + 10} =`);
});

test("the first level can be won by touch, with its board and Next on a phone's first screen", async (t) => {
  const page = await openTour(t, "", PHONE);
  const { section } = await levelOf(page, "rules");
  for (const row of [3, 3, 2, 2]) {
    const { x, y } = await section.locator("laser-tank").evaluate((it, row) => it.pointOf(row, 0), row);
    await page.touchscreen.tap(x, y);
  }
  await page.getByText("1 of 12 done").waitFor();
  const { y, height } = await page.getByRole("link", { name: "Next" }).boundingBox();
  assert.ok(y + height <= PHONE.viewport.height);
});

for (const [colorScheme, screen] of [
  ["light", {}],
  ["dark", PHONE],
]) {
  test(`every level is accessible and fits the screen in the ${colorScheme} theme`, async (t) => {
    const page = await openTour(t, "", { colorScheme, ...screen });
    await (await levelOf(page, "rules")).keys("2D F U F");
    for (const id of Object.keys(WAYS)) {
      await page.evaluate((id) => (location.hash = id), id);
      const level = await levelOf(page, id);
      if (id === "and") await level.keys("8D F");
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), id);
      await assertAccessible(page);
    }
  });
}
