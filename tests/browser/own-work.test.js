// Nothing that the user does in a page, a tab or a link loses their work.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, pigeonhole, ready } from "./app.js";
import { untilIn } from "./guest.js";
import { assertAccessible, FIGURE_3, fixture, open, site } from "./harness.js";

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

const movesOf = (app) => app.viewer.evaluate((element) => element.attempt.moves);
const play = (app, moves) => app.viewer.evaluate((element, text) => element.move(text), moves);
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const reload = async (page) => (await page.reload(), ready(page));

async function newTab(page, address = "") {
  const tab = await page.context().newPage();
  await tab.goto(site.url + address);
  return tab;
}

/** Leaves the page as closing its tab would, and waits until it has gone. */
const leave = (page) => page.goto("about:blank");

async function openRecent(page, words) {
  await page.getByRole("button", { name: "Recent work" }).click();
  await assertAccessible(page);
  await page.getByRole("dialog", { name: "Recent work" }).getByRole("button", { name: words }).click();
}

/** The workbench's text box, once the page has started. */
async function boardText(page) {
  await page.locator("#judgement > *").first().waitFor();
  return page.getByRole("textbox", { name: "Board text" });
}

test("closing an idle tab leaves the formula that another tab has saved", async (t) => {
  const idle = await openApp(t);
  const busy = await ready(await newTab(idle.page));
  await busy.text.fill(MINE);
  await leave(busy.page);
  await idle.button("Zoom in").click();
  assert.equal(await (await visit(idle.page, "")).text.inputValue(), MINE);
});

test("a formula that a second tab overwrites is in Recent work", async (t) => {
  const second = await openApp(t);
  const first = await ready(await newTab(second.page));
  await first.text.fill(MINE);
  await leave(first.page);
  await second.text.fill("other");
  const app = await reload(second.page);
  await openRecent(app.page, MINE);
  assert.equal(await app.text.inputValue(), MINE);
  await openRecent(app.page, "other");
  assert.equal(await (await reload(app.page)).text.inputValue(), "other");
});

test("a long text that the viewer has not read yet is saved on leaving", async (t) => {
  const app = await openApp(t);
  const text = "(a | b) & ".repeat(3500) + "c";
  await app.text.fill(text);
  assert.equal(await (await reload(app.page)).text.inputValue(), text);
});

test("closing an idle workbench leaves the drawing that another has saved", async (t) => {
  const idle = await open(t, "workbench.html");
  await boardText(idle);
  const busy = await newTab(idle, "workbench.html");
  await (await boardText(busy)).fill(">o.G");
  await leave(busy);
  await idle.reload();
  assert.equal(await (await boardText(idle)).inputValue(), ">o.G");
});

test("two tabs of the tour keep each other's progress", async (t) => {
  const first = await open(t, "tour.html#proof");
  const second = await newTab(first, "tour.html#size");
  await second.getByRole("slider").first().press("End");
  await second.getByRole("link", { name: /, done$/ }).waitFor();
  await first.locator("#proof [value=right]").check();
  await first.reload();
  assert.equal(await first.getByRole("link", { name: /, done$/ }).count(), 2);
});

test("an edit keeps the game if it keeps the clauses, and otherwise leaves it in Recent work", async (t) => {
  const app = await openApp(t);
  await play(app, "9D F 7U F");
  await app.text.press("End");
  await app.text.pressSequentially(" ");
  assert.equal(await movesOf(app), "9D F 7U F");
  await app.text.pressSequentially("∧ B");
  assert.equal(await movesOf(app), "");
  await reload(app.page);
  await openRecent(app.page, "a game of 2 shots");
  assert.equal(await movesOf(app), "9D F 7U F");
});

for (const button of ["Restart", "Try it yourself"]) {
  test(`after a reload, Undo brings back the game that "${button}" ends`, async (t) => {
    const app = await openApp(t);
    const win = (await app.exported("moves")).trim();
    await play(app, win);
    await app.button("Watch").click();
    await reload(app.page);
    await app.button(button).click();
    assert.equal(await movesOf(app), "");
    await reload(app.page);
    await app.button("Try it yourself").click();
    await app.button("Undo").click();
    const { moves, byHand } = await app.viewer.evaluate((element) => element.attempt);
    assert.deepEqual([moves, byHand], [win, true]);
  });
}

test("the workbench's Undo and Redo survive a reload, with text that cannot be read", async (t) => {
  const page = await open(t, "workbench.html");
  const box = await boardText(page);
  for (const text of [">o.G", ">o?G", ">..G"]) {
    await box.fill(text);
    await box.blur();
  }
  await page.getByRole("button", { name: "Undo edit" }).click();
  await page.reload();
  assert.equal(await (await boardText(page)).inputValue(), ">o?G");
  await page.getByRole("button", { name: "Undo edit" }).click();
  assert.equal(await box.inputValue(), ">o.G");
  for (const text of [">o?G", ">..G"]) {
    await page.getByRole("button", { name: "Redo edit" }).click();
    assert.equal(await box.inputValue(), text);
  }
});

test("showing the leaks of a linked gadget leaves the own drawing alone", async (t) => {
  const page = await open(t, "workbench.html");
  await boardText(page);
  const link = await page.locator("laser-tank").evaluate((element) => element.export("link"));
  await (await boardText(page)).fill(">o.G");
  await visit(page, `workbench.html#${link}`);
  for (const index of [0, 1]) await page.getByRole("button", { name: "Show", exact: true }).nth(index).click();
  await visit(page, "workbench.html");
  assert.equal(await (await boardText(page)).inputValue(), ">o.G");
});

test('a drawing that "Start from…" replaces is in Recent work after a reload', async (t) => {
  const page = await open(t, "workbench.html");
  await (await boardText(page)).fill(">o.G");
  for (const start of ["AND", "Switch"]) await page.getByLabel("Start from").selectOption(start);
  await page.reload();
  const box = await boardText(page);
  assert.match(await box.inputValue(), /tint switch/);
  await openRecent(page, ">o.G");
  assert.equal(await box.inputValue(), ">o.G");
});

test("when storage is full, the old work stays and the page says that it is not saving", async (t) => {
  const app = await openApp(t);
  await app.text.fill(MINE);
  await untilIn(app.page, () => localStorage.getItem("lasertank.state"));
  await app.page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem("full", (localStorage.getItem("full") ?? "") + "x".repeat(size));
      } catch {
        // The next piece is smaller.
      }
    }
  });
  const before = await stored(app.page);
  await app.text.fill(pigeonhole(4));
  await app.alert.filter({ hasText: "not saving" }).waitFor();
  assert.ok(JSON.stringify(await stored(app.page)) === JSON.stringify(before));
  await app.page.evaluate(() => localStorage.removeItem("full"));
  await app.text.fill(FIGURE_3);
  await app.alert.waitFor({ state: "hidden" });
  await openRecent(app.page, MINE);
});

for (const address of ["", "puzzle.html", "workbench.html"]) {
  test(`a link to ${address || "the app"} that was cut short shows its error and no board`, async (t) => {
    const page = await open(t, `${address}#${LINK.slice(0, -9)}`);
    await page.getByRole("alert").filter({ hasText: "This link is damaged" }).waitFor();
    assert.equal(await page.locator("laser-tank").evaluate((element) => element.progress), null);
    assert.equal(await page.getByRole("button", { name: "Play", exact: true }).count(), 0);
  });
}
