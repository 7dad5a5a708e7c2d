// The element works wherever it is loaded from, and says so when a page's policy blocks it.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { allReady, EMBED, HARD, heard, host, MODULE, playToGoal, WATCHED } from "./guest.js";
import { DIST, FIGURE_3, html, open, openHtml, site } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;
/** The same server, by a name that makes it another origin. */
const ELSEWHERE = site.url.replace("127.0.0.1", "localhost");
const EMBED_TEXT = fs.readFileSync(path.join(DIST, "lasertank.embed.js"), "utf8");

/** It plays, and its answer came from a worker, since without one it would have shown an alert. */
async function assertWorks(page) {
  await allReady(page);
  await playToGoal(page);
  assert.deepEqual(await heard(page, "error"), []);
  assert.deepEqual(await page.evaluate(() => [window.seen.spawned > 0, window.seen.blocked]), [true, []]);
}

test("the one script works from a file, with no network", async (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "week 7 "));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "lasertank.embed.js"), EMBED_TEXT);
  fs.writeFileSync(path.join(folder, "index.html"), html(EMBED + TANK));
  await assertWorks(await open(t, pathToFileURL(path.join(folder, "index.html")).href, { ...WATCHED, offline: true }));
});

for (const [how, body] of [
  ["the one script, from another origin", `<script src="${ELSEWHERE}lasertank.embed.js"></script>${TANK}`],
  ["the module, from another origin", `<script type="module" src="${ELSEWHERE}element.js"></script>${TANK}`],
  ["the module, under a sub-path", MODULE + TANK],
  ["the one script, pasted into the page", `<script>${EMBED_TEXT}</script>${TANK}`],
  ["the one script, after the tag", TANK + EMBED],
  ["the one script twice, and the module too", EMBED + EMBED + MODULE + TANK],
]) {
  test(`the element works with ${how}`, async (t) => assertWorks(await openHtml(t, body, WATCHED)));
}

test("the one script works in a page of another encoding", async (t) => {
  const headers = { "content-type": "text/html; charset=windows-1252" };
  const page = await host(t, TANK, { headers });
  await page.getByRole("button", { name: "Try it yourself" }).click();
  await page.getByText("Hit the goal ⊕").waitFor();
  await page.getByRole("button", { name: "Watch" }).click();
  await assertWorks(page);
});

for (const [build, script] of [
  ["one script", EMBED],
  ["module", MODULE],
]) {
  test(`the element works in a sandboxed frame (${build})`, async (t) => {
    const inner = site.add(`sandboxed-${script.length}.html`, html(script + TANK));
    const page = await openHtml(
      t,
      `<iframe sandbox="allow-scripts" width="1200" height="800" src="${inner}"></iframe>`,
      WATCHED,
    );
    await assertWorks(page.frames()[1]);
  });
}

test("the one script adds no name to the page's globals", async (t) => {
  const names = async (body) => (await openHtml(t, body)).evaluate(() => Object.keys(window));
  assert.deepEqual(await names(EMBED + TANK), await names(""));
});

const under = (policy, script = EMBED) => ({
  script,
  headers: { "content-security-policy": `default-src 'none'; ${policy}` },
});
const VIOLATION = /Content.Security.Policy|Trusted|Failed to fetch/i;

async function assertAlert(page, words) {
  await page.getByRole("alert").filter({ hasText: words }).waitFor();
  assert.match((await heard(page, "error"))[0].message, words);
}

for (const [build, script, policy] of [
  ["one script", EMBED, "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:"],
  ["module", MODULE, "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'"],
]) {
  test(`the documented policy is enough (${build})`, async (t) => {
    assert.ok(fs.readFileSync(path.join(DIST, "../docs/embedding.md"), "utf8").includes(policy));
    await assertWorks(await host(t, `<laser-tank editable></laser-tank>`, under(policy, script)));
  });

  test(`a policy against WebAssembly is named in the element (${build})`, async (t) => {
    const page = await host(t, TANK, { ...under(policy.replace("'wasm-unsafe-eval'", ""), script), allow: VIOLATION });
    await assertAlert(page, /'wasm-unsafe-eval'/);
    await assert.rejects(
      page.evaluate(() => window.tank.ready),
      /wasm-unsafe-eval/,
    );
  });

  test(`a policy against workers is named, and small formulas still play (${build})`, async (t) => {
    const options = { ...under(policy.replace(/worker-src [^;]*/, "worker-src 'none'"), script), allow: VIOLATION };
    const page = await host(t, `${TANK}<laser-tank id="hard">${HARD}</laser-tank>`, options);
    await page
      .getByRole("alert")
      .filter({ hasText: /worker-src/ })
      .nth(1)
      .waitFor();
    await playToGoal(page.locator("laser-tank").first());
    await page.locator("#hard").getByRole("status").filter({ hasText: "without a worker" }).waitFor();
  });
}

test("a policy against fetching the wasm is named in the element", async (t) => {
  const page = await host(t, TANK, { ...under("script-src 'self' 'wasm-unsafe-eval'", MODULE), allow: VIOLATION });
  await assertAlert(page, /connect-src/);
});

test("a policy against fetching src is named in the element", async (t) => {
  const options = { ...under("script-src 'self' 'wasm-unsafe-eval'; worker-src blob:"), allow: VIOLATION };
  await assertAlert(await host(t, `<laser-tank src="${site.add("a.cnf", "A")}"></laser-tank>`, options), /connect-src/);
});

test("a policy that requires Trusted Types is named in the element", async (t) => {
  const policy = "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; require-trusted-types-for 'script'";
  await assertAlert(await host(t, TANK, { ...under(policy), allow: VIOLATION }), /Trusted Types/);
});

test("a browser without WebAssembly is told so", async (t) => {
  const page = await host(t, TANK, { script: `<script>delete window.WebAssembly</script>${EMBED}` });
  await assertAlert(page, /browser.*WebAssembly/);
});
