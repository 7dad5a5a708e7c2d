// An exercise is set, done and marked.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { openApp, PHONE, ready } from "./app.js";
import { heard, host, playToGoal, untilIn } from "./guest.js";
import { assertAccessible, DIST, fixture, open, openHtml, site } from "./harness.js";
import { answerTo, claim, download, folder, lasertank, setExercise } from "./homework.js";

const inFolder = (name) => path.join(folder, name);
const ANSWERS = /atisfiable|Dead end|will reach the goal|solution|conflict \(|out of reach|✗/;

/** Opens an exercise, and gives the student's ID. */
async function begin(page, id) {
  await page.getByLabel("Student ID").fill(id);
  await page.keyboard.press("Enter");
  await untilIn(page, () => document.querySelector("laser-tank").progress);
  return page.locator("laser-tank");
}

async function handIn(page, name) {
  await page.getByRole("button", { name: "Hand in" }).click();
  return download(page, page.getByRole("link", { name: "Save as a file" }), name);
}

test("three students do a drawn exercise, and the page and the command give the same sheet", async (t) => {
  const lecturer = await setExercise(t, "Week 7");
  await lecturer.dialog.getByLabel("A different formula").check();
  assert.equal(await lecturer.dialog.getByLabel("Variables, 4–40").getAttribute("max"), "40");
  await lecturer.dialog.getByLabel("Seed").fill("4");
  await lecturer.dialog.getByLabel("be unsatisfiable").check();
  await assertAccessible(lecturer.page);
  const [link, tag] = [await lecturer.copied("Copy link"), await lecturer.copied("Copy tag")];
  const [file, exercise] = [await lecturer.saved("HTML file"), await lecturer.saved("File for marking")];

  const right = await open(t, link);
  await right.getByText("Week 7").waitFor();
  const won = await begin(right, "Zoë");
  await won.evaluate((it, moves) => it.move(moves), (await answerTo(won)).moves);
  const wrong = await openHtml(t, tag);
  await (await begin(wrong, "=1+1")).evaluate((it) => it.move("D F"));
  const denying = await open(t, pathToFileURL(inFolder(file)).href, { offline: true });
  const unwinnable = await begin(denying, "s3");
  await claim(unwinnable, (await answerTo(unwinnable)).conflict);
  await assertAccessible(denying);
  const names = [await handIn(right, "a.txt"), await handIn(wrong, "b.txt"), await handIn(denying, "c.txt")];

  const marking = await open(t, "mark.html");
  await marking.getByLabel("Exercise").setInputFiles(inFolder(exercise));
  await marking.getByLabel("Hand-ins").setInputFiles(names.map(inFolder));
  await marking.getByText("Week 7: 2 of 3 correct.").waitFor();
  const sheet = await download(marking, marking.getByRole("button", { name: "Download CSV" }));
  const { status, stdout } = lasertank(["mark", exercise, ...names]);
  assert.deepEqual([status, stdout], [0, fs.readFileSync(inFolder(sheet), "utf8")]);
  assert.deepEqual(
    stdout.split("\r\n").map((row) => row.split(",").slice(0, 4).join()),
    ["\ufeffstudent,file,result,clauses met", "'=1+1,b.txt,not won,0", "s3,c.txt,correct,0", "Zoë,a.txt,correct,9", ""],
  );
  await assertAccessible(marking);
  await marking.getByRole("button", { name: "Replay Zoë" }).click();
  await playToGoal(marking.getByRole("dialog"));
});

test("the page marks a platform's zip that is dropped with the exercise, and names a bad exercise", async (t) => {
  const page = await open(t, "mark.html", PHONE);
  await page
    .getByLabel("Exercise")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a | | b") });
  assert.match(await page.getByRole("alert").innerText(), /a\.txt: line 1, column 5/);
  const files = ["exercise.txt", "export.zip"].map((name) => [
    name,
    [...fs.readFileSync(`${DIST}/../tests/fixtures/homework-1/${name}`)],
  ]);
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, files);
  const sheet = await download(page, page.getByRole("button", { name: "Download CSV" }));
  assert.equal(fs.readFileSync(inFolder(sheet), "utf8"), fixture("homework-1/marks.csv"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

for (const formula of ["(A | B) & !A", "A & B & !A"]) {
  test(`nothing that an exercise on ${formula} shows, exports or tells gives its answer away`, async (t) => {
    const page = await host(t, `<laser-tank exercise autoplay step="last" formula="${formula}"></laser-tank>`);
    const shown = await page.evaluate(async () => {
      const { tank } = window;
      const all = [];
      const look = () => {
        const labels = [...tank.shadowRoot.querySelectorAll("[aria-label]")].map((it) => it.ariaLabel);
        const exported = ["tag", "markdown", "svg", "tex", "board"].map((format) => tank.export(format));
        all.push(tank.shadowRoot.getElementById("message").textContent, ...labels, ...exported);
      };
      tank.play();
      for (const name of ["solve", "hint", "next", "carry-out", "reveal", "watch"]) (tank.command(name), look());
      all.push(tank.export("moves"));
      tank.move("5D F 2D F");
      await tank.ready;
      look();
      return { all, progress: tank.progress, workers: window.seen.spawned };
    });
    assert.doesNotMatch(shown.all.join("\n").replace("Solve from here", ""), ANSWERS);
    assert.deepEqual([shown.progress.steps, shown.progress.outlook, shown.workers], [2, "unknown", 0]);
    assert.deepEqual([...new Set((await heard(page, "step")).map((it) => it.outlook))], ["unknown"]);

    const app = await open(t, `#${await page.evaluate(() => window.tank.export("link"))}`);
    await app.getByRole("button", { name: "Hand in" }).waitFor();
    assert.equal(await app.locator("laser-tank").evaluate((it) => it.attempt.moves), "5D F 2D F");
    assert.doesNotMatch(await app.getByRole("status").innerText(), ANSWERS);
  });
}

test("work survives a reload, apart from the student's own formula and from another's work", async (t) => {
  const link = await (await setExercise(t, "Week 8", "A & !A & B")).copied("Copy link");
  const own = await openApp(t);
  const { page } = own;
  await own.text.fill("mine | yours");
  await page.goto(link);
  const tank = await begin(page, "s1");
  await page.locator("canvas").focus();
  for (const key of ["ArrowDown", "ArrowDown", "Space"]) await page.keyboard.press(key);
  await claim(tank, [1, 2]);
  const work = await tank.evaluate((it) => it.export("hand-in"));
  await page.reload();
  await page.getByText("So far: clauses 1 and 2").waitFor();
  assert.equal(await tank.evaluate((it) => it.export("hand-in")), work);
  await tank.evaluate((it) => (it.student = "s2"));
  assert.equal(await tank.evaluate((it) => it.attempt.moves), "");
  await page.goto(site.url);
  assert.equal(await (await ready(page)).text.inputValue(), "mine | yours");
});

test("neither a stale tab nor the next student's ID takes a win away", async (t) => {
  const link = await (await setExercise(t, "Week 9", "A")).copied("Copy link");
  const page = await open(t, link);
  const tank = await begin(page, "s1");
  const stale = await page.context().newPage();
  await stale.goto(link);
  await untilIn(stale, () => document.querySelector("laser-tank").progress);
  await tank.evaluate((it, moves) => it.move(moves), (await answerTo(tank)).moves);
  await untilIn(stale, () => Object.keys(localStorage).some((key) => key.includes("exercise")));
  await stale.locator("laser-tank").evaluate((it) => it.move("D"));
  await page.reload();
  const isWon = () => tank.evaluate(async (it) => (await it.ready, it.progress.won));
  assert.equal(await isWon(), true);
  await begin(page, "s2");
  assert.equal(await isWon(), false);
  await begin(page, "s1");
  assert.equal(await isWon(), true);
});

test("Undo brings a won exercise back after Restart and a reload", async (t) => {
  const page = await open(t, await (await setExercise(t, "Week 10", "A")).copied("Copy link"));
  const tank = await begin(page, "s1");
  await tank.evaluate((it, moves) => it.move(moves), (await answerTo(tank)).moves);
  await page.getByRole("button", { name: "Restart" }).click();
  await page.reload();
  await page.getByText("Undo brings the earlier shots back.").waitFor();
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByText("The goal is hit.").waitFor();
});

test("a lecturer asks the class first, and then reveals the answer", async (t) => {
  const app = await openApp(t);
  await app.text.fill("A & !A");
  await app.menu("Share");
  await app.button("Ask the class first").click();
  await app.button("Reveal").waitFor();
  assert.doesNotMatch(await app.status.innerText(), ANSWERS);
  assert.equal(await app.button("Hand in").count(), 0);
  await app.button("Reveal").click();
  await app.says("Unsatisfiable");
  await app.button("Play").waitFor();
});

test("the menu sets homework too", async (t) => {
  const app = await openApp(t);
  await app.menu("Set homework");
  await app.page.getByRole("dialog", { name: "Set an exercise" }).waitFor();
});

test("a size that cannot be drawn is refused with its limits", async (t) => {
  const lecturer = await setExercise(t, "");
  await lecturer.dialog.getByLabel("A different formula").check();
  await lecturer.dialog.getByLabel("Clauses").fill("99");
  await lecturer.button("Copy link").click();
  await lecturer.dialog.getByText("2 to 25 clauses, not 99").waitFor();
});

test("of several files, the element says which it has opened", async (t) => {
  const app = await openApp(t);
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await app.page.locator("#file").setInputFiles([file("a.cnf", "a"), file("x.moves", "D F"), file("b.cnf", "b")]);
  await app.page.getByText("opened b.cnf and x.moves, but not a.cnf").waitFor();
});

test("the element's download has none of the marking code", () => {
  const element = ["element.js", "worker.js", "element_bg.wasm"].map((name) => fs.readFileSync(path.join(DIST, name)));
  const marker = fs.readFileSync(path.join(DIST, "../target/glue/lasertank_marker_bg.wasm"));
  for (const words of ["imsmanifest", "duplicate ID", "word/document.xml", "EOCD", "clauses met"]) {
    assert.deepEqual([marker.includes(words), Buffer.concat(element).includes(words)], [true, false], words);
  }
});
