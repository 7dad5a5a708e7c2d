// The main flow in Firefox. Playwright drives only its own build of it, so this uses Puppeteer.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser } from "./browsers.js";
import { allReady, countPixels, EMBED, LITERAL, until, untilIn } from "./guest.js";
import { DIST, FIGURE_3, html, site } from "./harness.js";

const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: findBrowser("FIREFOX"),
  timeout: 120_000,
});
after(() => firefox.close());

async function open(t, url) {
  const page = await firefox.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(url);
  await allReady(page);
  return page;
}

const inside = (page, selector) => page.waitForSelector(`laser-tank >>> ${selector}`);
const textOf = async (page, role) => (await inside(page, `[role=${role}]`)).evaluate((node) => node.textContent);

async function playToGoal(page) {
  const canvas = await inside(page, "canvas");
  await until(async () => (await canvas.evaluate(countPixels, LITERAL)) > 50);
  await (await inside(page, "[aria-label=Speed]")).select("fastest");
  await (await inside(page, "[aria-label=Play]")).click();
  await until(async () => (await textOf(page, "status")).includes("Goal hit"));
  assert.equal(await textOf(page, "alert"), "");
}

test("in Firefox, a formula typed into the app is solved and played to the goal", async (t) => {
  const page = await open(t, site.url);
  const box = await inside(page, "textarea");
  await box.evaluate((box) => (box.focus(), box.select()));
  await page.keyboard.type("(p | q) & !p");
  await untilIn(page, () => {
    const { source, progress } = document.querySelector("laser-tank");
    return source.text === "(p | q) & !p" && progress.outlook === "winnable";
  });
  await playToGoal(page);
  assert.deepEqual(await page.$eval("laser-tank", (tank) => tank.attempt.assignment), { p: false, q: true });
});

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;

test("in Firefox, the one script works from a file, in a closed details", async (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  fs.copyFileSync(path.join(DIST, "lasertank.embed.js"), path.join(folder, "lasertank.embed.js"));
  fs.writeFileSync(path.join(folder, "index.html"), html(`${EMBED}<details><summary>More</summary>${TANK}</details>`));
  const page = await open(t, pathToFileURL(path.join(folder, "index.html")).href);
  await page.click("summary");
  await playToGoal(page);
});

test("in Firefox, the module works from another origin", async (t) => {
  const script = `<script type="module" src="${site.url.replace("127.0.0.1", "localhost")}element.js"></script>`;
  await playToGoal(await open(t, site.add("elsewhere.html", html(script + TANK))));
});

for (const [policy, words] of [
  ["script-src 'self'", /'wasm-unsafe-eval'/],
  ["script-src 'self' 'wasm-unsafe-eval'", /worker-src/],
]) {
  test(`in Firefox, the element names what ${policy} blocks`, async (t) => {
    const page = await firefox.newPage();
    t.after(() => page.close());
    await page.goto(
      site.add("policy.html", html(EMBED + TANK), { "content-security-policy": policy, "cache-control": "no-store" }),
    );
    await allReady(page);
    await until(async () => words.test(await textOf(page, "alert")));
  });
}
