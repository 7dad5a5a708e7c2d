// Files that are dropped on a page, and the names that come with them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, ready } from "./app.js";
import { EMBED } from "./guest.js";
import { fixture, open, openHtml } from "./harness.js";

const OVERRIDE = "\u202e";

/** Drops files, each a name and a text that is repeated so many times after a first line. */
function drop(target, files) {
  return target.evaluate((element, files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, start, line = "", times = 0] of files) {
      dataTransfer.items.add(new File([start, line.repeat(times)], name));
    }
    for (const type of ["dragover", "drop"]) {
      const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true, composed: true });
      if (element.dispatchEvent(event)) throw new Error(`The page left the ${type} to the browser.`);
    }
  }, files);
}

const waitForSource = (page, start) =>
  page.waitForFunction((text) => document.querySelector("laser-tank").source.text.startsWith(text), start);

test("a board and its moves open when they are dropped on the app's header", async (t) => {
  const app = await openApp(t);
  await drop(
    app.page.getByRole("banner"),
    ["leak.moves", "leak.board"].map((name) => [name, fixture(name)]),
  );
  await waitForSource(app.page, fixture("leak.board"));
  await app.page.waitForFunction(() => document.querySelector("laser-tank").export("moves").includes("F"));
});

test("a board opens wherever it is dropped on the workbench", async (t) => {
  const { page } = await ready(await open(t, "workbench.html"));
  for (const [part, text] of [
    [".masthead", ">.G"],
    ["#grid", ">..G"],
    ["canvas", ">...G"],
  ]) {
    await drop(page.locator(part), [["mine.txt", text]]);
    await waitForSource(page, text);
    assert.equal(await page.getByRole("textbox", { name: "Board text" }).inputValue(), text);
  }
});

test("a board of over 32 MB opens under any name, and a formula of that size does not", async (t) => {
  const app = await openApp(t);
  await drop(app.page.getByRole("banner"), [["large.txt", "p cnf 1 1\n", `c ${"x".repeat(6000)}\n`, 6000]]);
  await app.alert.getByText("limit of 32 MB").waitFor();
  await drop(app.page.getByRole("banner"), [["large.txt", `>${".".repeat(5999)}\n`, `${".".repeat(6000)}\n`, 6000]]);
  await waitForSource(app.page, ">...");
});

test("a direction override in a title, an ID or a file's name does not reach the element's text", async (t) => {
  const tag = `<laser-tank exercise formula="a" heading="Week${OVERRIDE} 7" student="s${OVERRIDE}1"></laser-tank>`;
  const app = await ready(await openHtml(t, EMBED + tag));
  await app.viewer.evaluate((it, name) => it.open(new File(["%PDF-"], name)), `a${OVERRIDE}b.pdf`);
  await app.button("Hand in").click();
  const text = await app.viewer.evaluate((it) => it.shadowRoot.textContent);
  for (const words of ["Week 7", "your ID, s1, and", "the file ab.pdf:"]) assert.ok(text.includes(words), words);
  assert.equal(await app.page.getByText("Save as a file").getAttribute("download"), "hand-in-s1.txt");
});

test("nor does it reach the text of the marking page", async (t) => {
  const page = await open(t, "mark.html");
  const exercise = `#| exercise\n#| heading: Week${OVERRIDE} 7\na`;
  await drop(page.locator("body"), [
    [`set${OVERRIDE}.txt`, exercise],
    [`work${OVERRIDE}.txt`, "Hello"],
  ]);
  await page.getByText("Week 7: 0 of 1 correct.").waitFor();
  assert.ok(!(await page.locator("body").textContent()).includes(OVERRIDE));
});
