// What the page says of the text that comes along with a paste.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { openApp, PHONE } from "./app.js";
import { host } from "./guest.js";
import { assertAccessible, site } from "./harness.js";

const EXERCISE = "(a) (¬a ∨ b) ∧ (¬a ∨ ¬b)";

for (const [colorScheme, screen] of [
  ["light", {}],
  ["dark", PHONE],
]) {
  test(`skipped spans are marked and named, and comments are not, in the ${colorScheme} theme`, async (t) => {
    const app = await openApp(t, { colorScheme, ...screen });
    const marks = () => app.page.locator("#fault mark").allTextContents();
    await app.text.fill(`# 𝑥\n${EXERCISE}.`);
    await app.says(/^\s*Satisfiable/);
    assert.deepEqual(await marks(), ["(a)", "."]);
    await app.page.getByText("Skipped: “(a)” (numbering), “.” (punctuation).").waitFor();
    await app.page.getByText(/Warning: \(a\) is skipped/).waitFor();
    await assertAccessible(app.page);
    await app.text.fill("a | b");
    assert.deepEqual(await marks(), []);
    assert.equal(await app.page.getByText(/Skipped:|Warning:/).count(), 0);
  });
}

test("an element shows its warnings, whatever its controls and its width", async (t) => {
  const tags = ["none", "steps", "play clauses", "all"].flatMap((controls) =>
    [400, 1200].map((width) => `<laser-tank controls="${controls}" style="width: ${width}px">${EXERCISE}</laser-tank>`),
  );
  const page = await host(t, tags.join(""));
  for (const element of await page.locator("laser-tank").all()) await element.getByText(/Warning: \(a\)/).waitFor();
});

test("a gzip file with bytes after its end is read with a warning, from src and from a file", async (t) => {
  const buffer = Buffer.concat([gzipSync("a | b"), Buffer.from("more")]);
  const page = await host(t, `<laser-tank editable src="${site.add("more.gz", buffer)}"></laser-tank>`);
  const warning = page.getByText("Warning: the bytes after the end");
  await warning.waitFor();
  await page.getByRole("textbox", { name: "Formula" }).fill("c");
  await warning.waitFor({ state: "hidden" });
  await page.locator("#file").setInputFiles({ name: "more.gz", mimeType: "application/gzip", buffer });
  await warning.waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a formula under a banner is a formula in the app", async (t) => {
  const app = await openApp(t);
  await app.text.fill("########\n########\n(a | b) & !a");
  await app.says("Satisfiable");
  assert.equal(await app.text.inputValue(), (await app.viewer.evaluate((element) => element.source)).text);
});
