import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import * as vite from "vite";
import { heard, playToGoal, WATCHED } from "../browser/guest.js";
import { html, open } from "../browser/harness.js";
import { serve } from "../browser/server.js";
import { snippets } from "../browser/snippets.js";
import { project, repository, ROOT, run, sharedBuild } from "./outside.js";

const [EXAMPLE] = snippets("api.md", "js");
const FILES = {
  "package.json": `{ "type": "module", "private": true }`,
  "example.js": EXAMPLE,
  "main.js": snippets("embedding.md", "js")[0],
  "index.html": html(`<script type="module" src="./main.js"></script>`),
  "plain.html": html(
    `<script src="node_modules/lasertank/lasertank.embed.js"></script><laser-tank formula="A"></laser-tank>`,
  ),
  "consumer.ts": fs.readFileSync(new URL("consumer.ts", import.meta.url)),
};
const INSTALL = ["npm", "install", "--no-audit", "--no-fund"];

const fromTarball = project("from-tarball", FILES);
const tarball = await run(fromTarball, ["npm", "pack", "--silent", path.join(ROOT, "pkg")]);
await run(fromTarball, [...INSTALL, `./${tarball.trim()}`]);

async function assertExamplePrintsItsComments(root) {
  const comments = [...EXAMPLE.matchAll(/console\.log.* \/\/ (.*)/g)].map((match) => `${match[1]}\n`);
  assert.equal(await run(root, [process.execPath, "example.js"], { FORCE_COLOR: "0" }), comments.join(""));
}

async function assertPlaysItself(t, url) {
  const page = await open(t, url, { ...WATCHED, allow: /favicon/ });
  await page.getByRole("status").filter({ hasText: "Goal hit" }).waitFor();
  assert.deepEqual(await heard(page, "error"), []);
}

async function served(t, folder) {
  const server = await serve(folder, "/course/");
  t.after(() => server.close());
  return server.url;
}

async function assertWorksOnceBuilt(t, root) {
  await vite.build({ root, base: "./", logLevel: "error" });
  await assertPlaysItself(t, await served(t, path.join(root, "dist")));
}

test("the manual's example runs in Node", () => assertExamplePrintsItsComments(fromTarball));

test("the element can be imported where there is no page, as a server-side renderer does", async () => {
  const script = `console.log(typeof (await import("lasertank/element")).LaserTankElement)`;
  assert.equal(await run(fromTarball, [process.execPath, "--input-type=module", "-e", script]), "function\n");
});

test("the element works in Vite's build", (t) => assertWorksOnceBuilt(t, fromTarball));

test("the element works in Vite's development server", async (t) => {
  const server = await vite.createServer({
    root: fromTarball,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  await assertPlaysItself(t, (await server.listen()).resolvedUrls.local[0]);
});

for (const [module, resolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  test(`the types hold for a strict project (${resolution})`, async () => {
    const tsc = [process.execPath, path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit"];
    const flags = ["--target", "es2022", "--module", module, "--moduleResolution", resolution];
    assert.equal(await run(fromTarball, [...tsc, ...flags, "consumer.ts"]), "");
  });
}

test("no published type is any", () => {
  for (const name of ["lasertank.d.ts", "element.d.ts"]) {
    const code = fs.readFileSync(path.join(ROOT, "pkg", name), "utf8").replace(/\/\*.*?\*\//gs, "");
    assert.deepEqual(code.match(/.*\bany\b.*/g), null, name);
  }
});

test("an install from git gives the same files, and they work", async (t) => {
  const fromGit = project("from-git", FILES);
  await run(fromGit, [...INSTALL, `git+${await repository()}`], await sharedBuild());
  const listing = (root) => fs.readdirSync(path.join(root, "node_modules/lasertank"));
  assert.deepEqual(listing(fromGit), listing(fromTarball));
  await assertExamplePrintsItsComments(fromGit);
  await assertWorksOnceBuilt(t, fromGit);
  await playToGoal(await open(t, `${await served(t, fromGit)}plain.html`));
});

test("the package, the site and the one script carry the licence notices of what they contain", () => {
  for (const file of ["pkg/NOTICES.txt", "target/package-site/NOTICES.txt", "pkg/lasertank.embed.js"]) {
    const text = fs.readFileSync(path.join(ROOT, file), "utf8");
    for (const holder of ["Niklas Sorensson (MiniSat)", "miniz_oxide", "wasm-bindgen", "The Rust Project"]) {
      assert.ok(text.includes(holder), `${file} lacks ${holder}`);
    }
  }
});

test("every build of the element has the API's wasm, beside it or inside it", () => {
  const installed = (name) => fs.readFileSync(path.join(fromTarball, "node_modules/lasertank", name));
  const api = installed("lasertank_bg.wasm");
  assert.ok(WebAssembly.validate(api));
  assert.ok(installed("element_bg.wasm").equals(api), "element_bg.wasm differs");
  for (const name of ["lasertank.embed.js", "element.bundled.js"]) {
    // In base64, gzip's first three bytes are "H4sI".
    const packed = String(installed(name)).match(/H4sI[\w+/=]{1000}[\w+/=]*/g);
    assert.equal(packed?.length, 1, `${name} must hold exactly one wasm`);
    assert.ok(gunzipSync(Buffer.from(packed[0], "base64")).equals(api), `the wasm in ${name} differs`);
  }
});
