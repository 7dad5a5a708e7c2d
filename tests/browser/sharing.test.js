// Links, tags, saved pages and figures.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { openApp, pigeonhole, ready } from "./app.js";
import { fixture, openHtml } from "./harness.js";

const HOSTILE = `</script><img src=x onerror="window.hacked=1">\\input{x} $%#_^~`;
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-"));
after(() => fs.rmSync(folder, { recursive: true }));

async function copied(app, name) {
  await app.menu("Share");
  await app.button(name).click();
  const text = await app.page.getByLabel("Copied text").inputValue();
  await app.page.keyboard.press("Escape");
  return text;
}

async function saved(app, name) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(name).click()]);
  const file = path.join(folder, download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

/** The app in a state with something of everything. */
async function inPlay(t) {
  const app = await openApp(t);
  await app.text.fill(`c ${HOSTILE}\n1 -2 0\n2 3 0`);
  await app.option("Free tank");
  await app.says("Satisfiable");
  await app.page.getByRole("slider", { name: "Step" }).fill("3");
  return app;
}

async function assertSameState(page, original) {
  const app = await ready(page);
  for (const format of ["board", "moves"]) assert.equal(await app.exported(format), await original.exported(format));
  assert.equal(await app.status.innerText(), await original.status.innerText());
  assert.equal(await app.viewer.evaluate((element) => element.source.text), await original.text.inputValue());
  assert.equal(await page.evaluate(() => window.hacked), undefined);
}

test("a link opens exactly the state that it was copied in", async (t) => {
  const app = await inPlay(t);
  await assertSameState((await openApp(t, {}, await copied(app, "Copy link"))).page, app);
});

test("the copied tag and iframe show that state in another page", async (t) => {
  const app = await inPlay(t);
  await assertSameState(await openHtml(t, await copied(app, "Copy tag")), app);
  const host = await openHtml(t, await copied(app, "Copy iframe"));
  await assertSameState(host.frames()[1], app);
});

test("the downloaded page works offline from a file", async (t) => {
  const app = await inPlay(t);
  await app.menu("Share");
  const file = await saved(app, "Download HTML for offline use");
  await app.page.keyboard.press("Escape");
  const offline = await openApp(t, { offline: true }, pathToFileURL(file).href);
  await assertSameState(offline.page, app);
  await offline.text.fill("x & !x");
  await offline.says("Unsatisfiable");
});

test("a link of version 1 still opens, and a damaged one says so", async (t) => {
  const link = fixture("version-1.link").trim();
  const app = await openApp(t, {}, link);
  assert.equal(await app.text.inputValue(), "(A ∨");
  const { moves, unset } = await app.viewer.evaluate((element) => element.attempt);
  assert.deepEqual([moves, unset], ["15D R F 11U R F 3D", ["B", "C"]]);
  const damaged = await openApp(t, {}, link.slice(0, -9));
  assert.match(await damaged.alert.innerText(), /This link is damaged/);
  await damaged.says("8 shots");
});

test("figures and texts are saved, and one too large for its format says so", async (t) => {
  const app = await openApp(t);
  await app.page.getByRole("slider", { name: "Step" }).fill("3");
  await app.menu("Export");
  assert.match(fs.readFileSync(await saved(app, "SVG"), "utf8"), /^<svg [^]*#f0102c/);
  const png = fs.readFileSync(await saved(app, "PNG"));
  assert.ok(png.subarray(1, 4).equals(Buffer.from("PNG")) && png.readUInt32BE(20) > 47 * 20);
  assert.equal(
    fs.readFileSync(await saved(app, "Starting board"), "utf8"),
    fixture("figure-3-sealed.board").replace(/^;.*\n/, ""),
  );
  assert.match(fs.readFileSync(await saved(app, "Moves"), "utf8"), /^9D F 7U F/);
  await app.page.keyboard.press("Escape");
  await app.text.fill(pigeonhole(4));
  await app.menu("Export");
  await app.button("LaTeX").click();
  await app.page.getByText("too large for LaTeX, where the limit is").waitFor();
});

const hasLatex = spawnSync("kpsewhich", ["ytableau.sty"]).status === 0;

test(
  "exported LaTeX compiles to one page, whatever is in its names",
  { skip: !hasLatex && "needs pdflatex with ytableau" },
  async (t) => {
    const app = await openApp(t);
    for (const text of ["(A | B | !C) & (A | !B | C)", "(β₂ | größe_1) & x10", `; label 0 1 ${HOSTILE}\n>..\n..G`]) {
      await app.text.fill(text);
      await app.viewer.evaluate((element) => element.move("F"));
      await app.menu("Export");
      await app.page.getByLabel("Rotate LaTeX").check();
      const file = await saved(app, "LaTeX");
      await app.page.keyboard.press("Escape");
      const log = execFileSync("pdflatex", ["-halt-on-error", "-no-shell-escape", file], {
        cwd: folder,
        encoding: "utf8",
      });
      assert.match(log.replaceAll("\n", ""), /\(1 page/);
    }
  },
);
