// Every snippet of docs/embedding.md does what the guide says. tests/package runs the one for bundlers.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { allReady, EMBED, heard, host, playToGoal, untilPainted } from "./guest.js";
import { DIST, open, ROOT } from "./harness.js";
import { serve } from "./server.js";
import { snippets } from "./snippets.js";

const PAGES = snippets("embedding.md", "html");
const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const show = (t, snippet) => host(t, snippet, { script: snippet.includes(" src=") ? "" : EMBED });

for (const [index, snippet] of PAGES.entries()) {
  test(`snippet ${index + 1} shows a puzzle that can be won`, async (t) => {
    const page = await show(t, snippet);
    await untilPainted(page, snippet.includes("--lt-literal: gold") ? [255, 215, 0] : undefined);
    assert.equal(await page.evaluate(() => window.tank.progress.outlook), "winnable");
    assert.deepEqual(await heard(page, "error"), []);
  });
}

test("the exercise is marked", async (t) => {
  const page = await show(
    t,
    PAGES.find((snippet) => snippet.includes(`id="mark"`)),
  );
  await page.evaluate(async () => {
    const { default: init, reduce_cnf, solve } = await import("./lasertank.js");
    await init();
    window.tank.move(solve(reduce_cnf(window.tank.formula)).moves);
  });
  await page.getByText("Correct: B is true.").waitFor();
});

test("the guide names every attribute, custom property and part", async (t) => {
  const page = await host(t, "");
  const attributes = await page.evaluate(() => customElements.get("laser-tank").observedAttributes);
  const sources = [
    "styles/theme.css",
    "styles/board.css",
    "styles/bar.css",
    "viewer.html",
    "../../src/draw/colours.css",
  ]
    .map((name) => read(`www/element/${name}`))
    .join("");
  const hooks = [...sources.matchAll(/(?:var\(--lt-|part=")([\w-]+)/g)].map((match) => match[1]);
  const guide = read("docs/embedding.md");
  assert.deepEqual(
    [...attributes, ...hooks].filter((name) => !guide.includes(`\`${name}\``)),
    [],
  );
});

test("the steps for publishing push a site that works under a sub-path", async (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const env = { ...process.env, DIST };
  for (const role of ["AUTHOR", "COMMITTER"])
    Object.assign(env, { [`GIT_${role}_NAME`]: "Test", [`GIT_${role}_EMAIL`]: "test@localhost" });
  const script = `
    git init --bare remote && git clone remote checkout && cd checkout
    ${snippets("embedding.md", "sh")[0].replace("scripts/build", `cp -R "$DIST" dist`)}
    git clone -b gh-pages ../remote ../published`;
  execFileSync("bash", ["-ec", script], { cwd: folder, env, stdio: "pipe" });
  const pages = await serve(path.join(folder, "published"), "/lasertank/");
  t.after(() => pages.close());
  const page = await open(t, pages.url);
  await allReady(page);
  await playToGoal(page);
});
