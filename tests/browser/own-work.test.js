// A link never takes the place of what the user was working on.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, ready } from "./app.js";
import { assertAccessible, fixture, open, site } from "./harness.js";

const MINE = "(mine | yours) & !yours";
const LINK = fixture("version-1.link").trim().split("#").at(-1);
const stateOf = (app) => app.viewer.evaluate((element) => [element.source.text, element.step]);

async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(site.url + address);
  return ready(page);
}

/** The app with a teacher's link opened, after the student has worked on a formula. */
async function onLink(t, { samePage = false } = {}) {
  const app = await openApp(t);
  await app.text.fill(MINE);
  await app.says("Satisfiable");
  await app.viewer.evaluate((element) => element.seek(2));
  if (samePage) await app.page.evaluate((link) => (location.hash = link), LINK);
  else await visit(app.page, `#${LINK}`);
  await app.button("Bring back my formula").waitFor();
  return app;
}

for (const samePage of [false, true]) {
  test(`the student's formula comes back after a link in ${samePage ? "the same" : "a new"} page`, async (t) => {
    const app = await onLink(t, { samePage });
    assert.equal((await stateOf(app))[0], "(A ∨ B ∨ ¬C) ∧ (A ∨ ¬B ∨ C)");
    await assertAccessible(app.page);
    await app.button("Bring back my formula").click();
    assert.deepEqual([await stateOf(app), new URL(app.page.url()).hash], [[MINE, 2], ""]);
  });
}

test("work on a link survives a reload, and the plain address still opens the student's own", async (t) => {
  const app = await onLink(t);
  await app.viewer.evaluate((element) => element.seek(1));
  await app.page.reload();
  assert.equal((await stateOf(await ready(app.page)))[1], 1);
  assert.deepEqual(await stateOf(await visit(app.page, "")), [MINE, 2]);
});

test("a link that is edited becomes the student's, and what it replaces can still be had", async (t) => {
  const app = await onLink(t);
  await app.text.fill("edited");
  await visit(app.page, "");
  assert.equal(await app.text.inputValue(), "edited");
  await app.button("Bring back my formula").click();
  assert.deepEqual(await stateOf(app), [MINE, 2]);
});

test("a link leaves the workbench's own drawing alone too", async (t) => {
  const page = await open(t, "workbench.html");
  const box = page.getByRole("textbox", { name: "Board text" });
  await page.locator("#judgement > *").waitFor();
  await box.fill(">o.G");
  await visit(page, `workbench.html#${LINK}`);
  await page.getByRole("button", { name: "Bring back my drawing" }).click();
  assert.equal(await box.inputValue(), ">o.G");
});
