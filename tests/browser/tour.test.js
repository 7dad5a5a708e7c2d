// Goes through the tour as a reader would, and meets each challenge.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, open } from "./harness.js";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

async function openTour(t, options) {
  const page = await open(t, "tour.html", { reducedMotion: "reduce", ...options });
  await page.locator("#back .readout", { hasText: "A is not set" }).waitFor();
  await page.evaluate(() => Promise.all([...document.querySelectorAll("laser-tank")].map((it) => it.ready)));
  return page;
}

/** The controls of one part. */
function partOf(page, id) {
  const section = page.locator(`#${id}`);
  const press = (name) => section.getByRole("button", { name, exact: true }).click();
  return {
    section,
    press,
    toggle: (name) => section.getByRole("checkbox", { name, exact: true }).click(),
    /** Plays move text at the keyboard. */
    async keys(moves) {
      await section.getByRole("application").focus();
      for (const [, count, letter] of moves.matchAll(/(\d*)([UDF])/g)) {
        const key = { U: "ArrowUp", D: "ArrowDown", F: "Space" }[letter];
        for (let left = Number(count || 1); left > 0; left--) await page.keyboard.press(key);
      }
    },
    async toEnd() {
      await section.locator("laser-tank").evaluate((it) => it.ready);
      await section.getByRole("slider", { name: "Step" }).press("End");
    },
  };
}

/** For each part: something that falls short of the challenge, and then the rest. */
const WAYS = {
  rules: [(it) => it.keys("2D F"), (it) => it.keys("U F")],
  and: [(it) => it.keys("4D F 2D F 2D F"), (it) => it.toggle("B").then(() => it.keys("4D F 2D F 2D F"))],
  or: [(it) => it.toggle("A").then(() => it.keys("D F 7D F")), (it) => it.toggle("A").then(() => it.keys("D F 7D F"))],
  literal: [(it) => it.keys("4D F 2U F"), (it) => it.press("Restart").then(() => it.keys("2D F 2D F"))],
  switch: [(it) => it.keys("F 4D F"), (it) => it.press("Restart").then(() => it.keys("4D F 4U F 4D F"))],
  "two-switches": [(it) => it.keys("F 4D F 3U F 3D F"), (it) => it.keys("2D F")],
  layout: [(it) => it.keys("F 20D F"), (it) => it.keys("2U F")],
  whole: [(it) => it.press("Next step"), (it) => it.toEnd()],
  size: [
    (it) => it.section.getByRole("slider", { name: "Variables" }).fill("12"),
    (it) => it.section.getByRole("slider", { name: "Variables" }).fill("13"),
  ],
  loops: [(it) => it.keys("F 3U F"), (it) => it.keys("3D F")],
  back: [(it) => it.keys("7D F"), (it) => it.press("Solve from here")],
  gap: [(it) => it.keys("F 2D F 7D F"), (it) => it.keys("F")],
  leak: [
    async (it) => {
      await it.section.getByRole("button", { name: "Knock clause 3's mirror" }).click();
      await it.section.getByText("23 / 48").waitFor();
      await it.section.getByRole("button", { name: "Play", exact: true }).waitFor();
    },
    (it) => it.section.getByRole("button", { name: "Meet clause 1" }).click(),
  ],
  repair: [(it) => it.keys("D F D F"), (it) => it.keys("5D F")],
  audit: [
    (it) => it.press("Audit it as printed").then(() => it.section.getByText("outside that gadget").waitFor()),
    (it) => it.press("Audit it sealed"),
  ],
  remarks: [(it) => it.toggle("Mirrors only").then(it.toEnd), (it) => it.toggle("Free tank").then(it.toEnd)],
};

test("each challenge notices when it is met, and not before", async (t) => {
  const page = await openTour(t);
  assert.deepEqual(await page.locator("section").evaluateAll((all) => all.map(({ id }) => id)), Object.keys(WAYS));
  for (const [id, [almost, rest]] of Object.entries(WAYS)) {
    await t.test(id, async () => {
      const part = partOf(page, id);
      await almost(part);
      assert.equal(await part.section.locator(".challenge > b").textContent(), "Challenge");
      await rest(part);
      await part.section.getByText("Challenge met").waitFor({ timeout: 30_000 });
      assert.notEqual(await part.section.locator(".outcome").textContent(), "");
    });
  }
  await page.reload();
  await page.getByText("You have met all 16 challenges.").waitFor();
});

test("a gadget's table marks the row of the inputs that are on", async (t) => {
  const { section, toggle } = partOf(await openTour(t), "and");
  const marked = () => section.locator("tr[aria-current] td").allTextContents();
  assert.deepEqual(await marked(), ["on", "off", "none"]);
  await toggle("B");
  assert.deepEqual(await marked(), ["on", "on", "X"]);
});

test("the board's measured size follows the formula in the text", async (t) => {
  const { section } = partOf(await openTour(t), "size");
  await section.getByRole("slider", { name: "Clauses" }).fill("100");
  await section.getByRole("slider", { name: "Variables" }).fill("30");
  assert.match(
    await section.locator(".readout").textContent(),
    new RegExp(`${7 * 30 + 9 * 100 + 4} × ${7 * 100 + 10} `),
  );
});

for (const [colorScheme, screen] of [
  ["light", {}],
  ["dark", PHONE],
]) {
  test(`the tour is accessible and fits the screen in the ${colorScheme} theme`, async (t) => {
    const page = await openTour(t, { colorScheme, ...screen });
    await partOf(page, "rules").keys("2D F U F");
    await partOf(page, "audit").press("Audit it sealed");
    await page.getByText("Passed").waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await assertAccessible(page);
  });
}
