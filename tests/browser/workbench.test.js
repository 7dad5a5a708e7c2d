// Drawing, checking and sharing on the workbench.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { ROOT, assertAccessible, fixture, open } from "./harness.js";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

async function openBench(t, options, url = "workbench.html") {
  const page = await open(t, url, { reducedMotion: "reduce", ...options });
  await page.locator("#judgement > *").waitFor();
  return page;
}

const box = (page) => page.getByRole("textbox", { name: "Board text" });
const judged = (page, words) => page.locator("#judgement").getByText(words);
const waitFor = (locator) => locator.waitFor().then(() => locator);
const cell = (page, row, col) => page.getByRole("gridcell", { name: `row ${row}, column ${col}:` });
const tool = (page, name) => page.getByRole("radio", { name, exact: true }).click();
const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const start = (page, name) => page.getByLabel("Start from").selectOption(name);
const position = (page) => page.locator("laser-tank").evaluate((it) => it.export("board"));
const waitForStep = (page, step) =>
  page.waitForFunction((at) => document.querySelector("laser-tank").step === at, step);

test("it opens on the printed OR, and shows the moves that get a mirror out", async (t) => {
  const page = await openBench(t);
  await judged(page, "An OR, but it leaks.").waitFor();
  await press(page, "Show");
  await waitForStep(page, 6);
  assert.match(await position(page), /^\.\.\.#F\.\.\.\.\.FG$/m);
  assert.equal(await page.getByRole("checkbox", { name: "C", exact: true }).isChecked(), false);
});

test("the table follows the drawing, and undo brings it back", async (t) => {
  const page = await openBench(t);
  await start(page, "sealed-or-2");
  await judged(page, "An OR that does not leak.").waitFor();
  await tool(page, "eraser");
  await cell(page, 2, 4).click();
  await cell(page, 2, 6).click();
  await judged(page, "but it leaks").waitFor();
  await press(page, "Undo edit");
  await press(page, "Undo edit");
  await judged(page, "An OR that does not leak.").waitFor();
});

test("an edit that breaks the truth table is told, with the row that is wrong", async (t) => {
  const page = await openBench(t);
  for (const [name, row, col, words] of [
    ["sealed-or-2", 3, 3, "no longer an OR.With A on it should give X, and gives none."],
    ["literal", 6, 4, "no longer a literal.It should give either"],
  ]) {
    await start(page, name);
    await judged(page, "not leak").waitFor();
    await cell(page, row, col).click();
    await page.locator("#judgement", { hasText: words }).waitFor();
    assert.equal(await page.locator("#table .broken").count(), 1);
  }
});

test("the grid numbers the rows and columns that a leak cites", async (t) => {
  const page = await openBench(t);
  const [, row, col] = (await page.locator("#judgement li").first().textContent()).match(/row (\d+), column (\d+)/);
  const { x, y } = await cell(page, row, col).boundingBox();
  const number = (line, text) => page.locator(`#grid > ${line} > small`).getByText(text, { exact: true }).boundingBox();
  assert.deepEqual([(await number("[role=row]", row)).y, (await number(":first-child", col)).x], [y, x]);
});

test("a gadget drawn at the keyboard gets its table", async (t) => {
  const page = await openBench(t);
  await box(page).fill(">...\n....\n....");
  await cell(page, 1, 1).focus();
  for (const key of ["ArrowRight", "7", "ArrowLeft", "i", "ArrowDown", "ArrowRight", "x"])
    await page.keyboard.press(key);
  assert.equal(await box(page).inputValue(), ">...\n..7.\n....\n; input 1 1 right A\n; output 2 2 down X\n");
  await judged(page, "It does not leak.").waitFor();
  assert.deepEqual(await page.locator("#table td").allTextContents(), ["off", "none", "on", "X"]);
  for (const key of ["x", "x"]) await page.keyboard.press(key);
  await page.getByText("has a piece between it and the outside").waitFor();
});

test("a drag is one edit", async (t) => {
  const page = await openBench(t);
  await box(page).fill(">...\n....");
  await cell(page, 1, 0).hover();
  await page.mouse.down();
  for (const col of [1, 2, 3]) await cell(page, 1, col).hover();
  await page.mouse.up();
  assert.equal(await box(page).inputValue(), ">...\n####\n");
  await page.keyboard.press("Control+z");
  assert.equal(await box(page).inputValue(), ">...\n....");
});

test("a tap draws once", async (t) => {
  const page = await openBench(t, PHONE);
  await box(page).fill(">o.\n...");
  await tool(page, "output");
  await cell(page, 0, 2).tap();
  assert.equal(await box(page).inputValue(), ">o.\n...\n; output 0 2 right X\n");
});

test("the search wins, proves a loss, gives up or is cancelled", async (t) => {
  const page = await openBench(t);
  await start(page, "figure-2");
  await press(page, "Solve by search");
  await page.getByText("Won in 5 shots.").waitFor();
  await page.getByRole("status").getByText("Goal hit").waitFor();

  await box(page).fill(">o..\n###G");
  await press(page, "Solve by search");
  await page.getByText("The tank can reach 3 positions").waitFor();

  await box(page).fill(fixture("leak.board"));
  await page.getByLabel("Give up after").selectOption("100000");
  await press(page, "Solve by search");
  await page.getByText("Gave up after 100,000 positions.").waitFor();

  await page.getByLabel("Give up after").selectOption("10000000");
  await press(page, "Solve by search");
  await page
    .locator(".job")
    .getByText(/\d positions/)
    .waitFor();
  await page.locator(".play > .job").getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled.").waitFor();
});

test("a gadget with two outputs has no goal, and is not said to be lost", async (t) => {
  const page = await openBench(t);
  for (const name of ["literal", "switch"]) {
    await start(page, name);
    await page.locator("#found:empty").waitFor({ state: "attached" });
    await press(page, "Solve by search");
    await page.getByText("There is no goal to search for.").waitFor();
    await press(page, "Play");
    await page.getByRole("status").getByText("This board has no goal.").waitFor();
  }
});

for (const [width, height] of [
  [1280, 720],
  [390, 664],
]) {
  test(`results are in view with what they are about at ${width}×${height}`, async (t) => {
    const page = await openBench(t, { viewport: { width, height } });
    const assertInView = async (locator) => {
      const box = await locator.boundingBox();
      assert.ok(box.y >= -1 && box.y + box.height <= height + 1, `${locator}: ${JSON.stringify(box)}`);
    };
    await start(page, "sealed-or-2");
    await cell(page, 3, 3).click();
    await assertInView(await waitFor(page.getByText("no longer an OR").filter({ visible: true }).first()));
    await start(page, "printed-or");
    await press(page, "Solve by search");
    await assertInView(await waitFor(page.locator("#found .verdict")));
    await assertInView(page.locator("canvas"));
  });
}

test("bad text is placed, and is still there after a reload", async (t) => {
  const page = await openBench(t);
  await box(page).fill(">..\n.<b>");
  assert.match(await page.locator("main > section > #problem").textContent(), /line 2, column 2/);
  await page.reload();
  await page.getByText("Cannot read the board").waitFor();
  assert.equal(await box(page).inputValue(), ">..\n.<b>");
});

test("a link brings back the drawing, the switches and the moves", async (t) => {
  const page = await openBench(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await start(page, "and");
  await page.getByRole("checkbox", { name: "A", exact: true }).click();
  await page.locator("laser-tank").evaluate((it) => it.move("4D F"));
  await press(page, "Share");
  await press(page, "Copy link");
  const other = await openBench(t, {}, await page.getByLabel("Copied text").inputValue());
  await judged(other, "An AND that does not leak.").waitFor();
  assert.equal(await box(other).inputValue(), await box(page).inputValue());
  assert.equal(await other.getByRole("checkbox", { name: "A", exact: true }).isChecked(), false);
  assert.equal(await position(other), await position(page));
});

test("an exported gadget opens again as its drawing", async (t) => {
  const page = await openBench(t);
  const drawing = await box(page).inputValue();
  await press(page, "Export");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Starting board")]);
  await press(page, "Close");
  await page.locator("main > section > header > #file").setInputFiles(`${ROOT}/tests/fixtures/example-1.board`);
  await page.getByText("Mark an input and an output").waitFor();
  const saved = {
    name: download.suggestedFilename(),
    mimeType: "text/plain",
    buffer: fs.readFileSync(await download.path()),
  };
  await page.locator("main > section > header > #file").setInputFiles(saved);
  await judged(page, "An OR, but it leaks.").waitFor();
  assert.equal((await box(page).inputValue()).trim(), drawing.trim());
});

for (const [colorScheme, screen] of [
  ["light", {}],
  ["dark", PHONE],
]) {
  test(`the workbench is accessible and fits the screen in the ${colorScheme} theme`, async (t) => {
    const page = await openBench(t, { colorScheme, ...screen });
    await press(page, "Solve by search");
    await page.getByText("Won in 2 shots.").waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await assertAccessible(page);
  });
}
