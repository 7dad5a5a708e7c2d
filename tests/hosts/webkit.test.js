// The main flow in WebKit, which is Safari's engine: Debian's WebKitGTK, under Xvfb.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Builder, By, Key } from "selenium-webdriver";
import { countPixels, DARK_LITERAL, EMBED, LITERAL, until } from "../browser/guest.js";
import { html, site } from "../browser/harness.js";
import { freePort } from "../browser/server.js";
import { project } from "../package/outside.js";

const port = await freePort();
const server = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x1000x24", "WebKitWebDriver", `--port=${port}`], {
  env: { ...process.env, HOME: project("webkit-home") },
  detached: true,
  stdio: "ignore",
});
await until(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false), "the driver has started");
const builder = new Builder().usingServer(`http://127.0.0.1:${port}`);
const driver = await builder.withCapabilities({ browserName: "MiniBrowser" }).build();
await driver.manage().window().setRect({ width: 1366, height: 900 });
after(() => driver.quit().finally(() => process.kill(-server.pid)));

const TANK = `document.querySelector("laser-tank")`;
const ask = (expression) => driver.executeScript(`return ${TANK}?.${expression}`);
const part = (selector) => ask(`shadowRoot.querySelector('${selector}')`);
const says = (words) =>
  until(async () => (await ask(`shadowRoot?.querySelector("[role=status]")?.innerText`))?.includes(words), words);
const press = (...keys) =>
  driver
    .actions()
    .sendKeys(...keys)
    .perform();

async function untilPainted(rgb) {
  const count = async () => driver.executeScript(countPixels, await part("canvas"), rgb);
  await until(async () => (await count()) > 50, `the canvas shows ${rgb}`);
}

async function screenshot(name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) fs.writeFileSync(path.join(folder, `${name}.png`), await driver.takeScreenshot(), "base64");
}

test("in WebKit, the app reads what is typed, solves it and plays it to the goal", async () => {
  await driver.get(site.url);
  await says("Satisfiable");
  await (await part("#text")).click();
  await driver.actions().keyDown(Key.CONTROL).sendKeys("a").keyUp(Key.CONTROL).perform();
  await press("x and not x");
  await says("Unsatisfiable");
  await press(Key.BACK_SPACE, "y");
  await says("Satisfiable");
  await untilPainted(LITERAL);
  await (await part("#toggle")).click();
  await says("Goal hit");
  assert.deepEqual(await ask("attempt.assignment"), { x: true, y: false });
  await screenshot("webkit-app");
});

test("in WebKit, a fenced block follows a dark page, and has the keys after a click", async () => {
  const block = `<pre><code class="language-lasertank">a b\n-a</code></pre>`;
  await driver.get(site.add("webkit.html", html(`${EMBED}<div style="color: #eee; background: #111">${block}</div>`)));
  await says("Satisfiable");
  await untilPainted(DARK_LITERAL);
  await (await part("#next")).click();
  await press(".");
  await until(async () => (await ask("step")) === 2, "the key has made a step");
  assert.equal(await driver.findElement(By.css("body > div > pre")).isDisplayed(), false);
  await screenshot("webkit-dark");
});
