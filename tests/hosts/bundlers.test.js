// The recipe for a bundler, with no configuration. tests/package has the newest Vite.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { createServer } from "vite";
import webpack from "webpack";
import { WATCHED } from "../browser/guest.js";
import { html, open } from "../browser/harness.js";
import { snippets } from "../browser/snippets.js";
import { project, ROOT } from "../package/outside.js";
import { assertBothPuzzles, recipe, served, shell } from "./recipe.js";

const SCRIPTS = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
const POLICIES = [`${SCRIPTS}; worker-src 'self'; connect-src 'self'`, `${SCRIPTS}; worker-src blob:`];

const folder = project("bundler", {
  "package.json": `{ "type": "module", "private": true }`,
  "src/index.js": recipe("A bundler", "js")[0],
  "index.html": html(`<script type="module" src="./src/index.js"></script>`),
});
await shell(folder, `npm install --no-audit --no-fund "./$(npm pack --silent "${path.join(ROOT, "pkg")}")"`);

const vite = await createServer({ root: folder, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
const [VITE] = (await vite.listen()).resolvedUrls.local;
after(() => vite.close());

/** Its answers came from a worker, since without one it would have shown an alert. */
async function assertWorks(t, url, name, options) {
  const page = await open(t, url, { ...WATCHED, ...options });
  await assertBothPuzzles(page, name);
  assert.equal(await page.getByRole("alert").count(), 0);
  return page;
}

/** The address of a page with the bundle `main.js` from this folder. */
async function pageWith(t, output, policy) {
  const meta = policy ? `<meta http-equiv="content-security-policy" content="${policy}">` : "";
  const page = html(`<script src="main.js"></script>`).replace("<title>", `${meta}<title>`);
  fs.writeFileSync(path.join(folder, output, "index.html"), page);
  return served(t, path.join(folder, output));
}

test("webpack's production build, also under each released policy", async (t) => {
  const stats = await promisify(webpack)({
    context: folder,
    mode: "production",
    output: { path: `${folder}/webpack` },
  });
  assert.deepEqual(stats.toJson().errors, []);
  assert.ok(!fs.readFileSync(`${folder}/webpack/main.js`, "utf8").includes("file://"));
  await assertWorks(t, await pageWith(t, "webpack"), "webpack");
  const page = await assertWorks(t, await pageWith(t, "webpack", POLICIES[0]), "webpack");
  assert.deepEqual(await page.evaluate(() => window.seen.blocked), []);
  await assertWorks(t, await pageWith(t, "webpack", POLICIES[1]), "webpack", { allow: /Content.Security.Policy/i });
});

test("esbuild, which copies no file, as a minified classic script", async (t) => {
  await shell(folder, "esbuild src/index.js --bundle --minify --outfile=esbuild/main.js");
  await assertWorks(t, await pageWith(t, "esbuild", POLICIES[1]), "esbuild");
});

test("the development server of Vite 5", (t) => assertWorks(t, VITE, "vite", { allow: /favicon/ }));

test("there, the API says that its wasm is missing, and works as its guide says", async (t) => {
  const run = (code) => `try { ${code}; document.title = "done" } catch (error) { document.title = error.message }`;
  const [imports, start] = snippets("api.md", "js", "With a bundler")[0].split("\n\n");
  project("bundler", {
    "plain.html": html(`<script type="module">import init from "lasertank"; ${run("await init()")}</script>`),
    "guided.html": html(`<script type="module">${imports}\n${run(start)}</script>`),
  });
  for (const [name, title] of [
    ["plain", /no such file as .*lasertank_bg\.wasm/],
    ["guided", /^done$/],
  ]) {
    const page = await open(t, `${VITE}${name}.html`, { allow: /favicon|404/ });
    await page.waitForFunction(() => document.title !== "Test");
    assert.match(await page.title(), title);
  }
});
