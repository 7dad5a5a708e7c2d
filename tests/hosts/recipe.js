// What the tests of the recipes share: a project made with a real tool, and what its page must do.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { playToGoal } from "../browser/guest.js";
import { serve } from "../browser/server.js";
import { snippets } from "../browser/snippets.js";
import { ROOT, run } from "../package/outside.js";

export const SCRIPT = fs.readFileSync(path.join(ROOT, "pkg/lasertank.embed.js"));
export const NOTES = snippets("recipes.md", "markdown")[0];
export const MODULES = path.join(ROOT, "tests/hosts/node_modules");
/** Where scripts/setup puts the tools. */
export const PATH = [path.join(ROOT, "target/hosts-python/bin"), path.join(MODULES, ".bin"), process.env.PATH].join(
  path.delimiter,
);

/** The blocks in `language` under this heading of the guide. */
export const recipe = (heading, language) => snippets("recipes.md", language, heading);

/** Runs a line of the shell in `folder`, with the tools at hand. */
export const shell = (folder, line) => run(folder, ["bash", "-ec", `{ ${line}\n} < /dev/null`], { PATH });

/** The address of a folder that is served until the test ends. */
export async function served(t, folder, prefix = "/course/") {
  const server = await serve(folder, prefix);
  t.after(() => server.close());
  return server.url;
}

/** With SCREENSHOTS set to a folder, saves a picture of the page there. */
export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** The guide's first puzzle has four clauses on four lines, and cannot be won. */
export async function assertUnsatisfiable(tank) {
  await tank.getByRole("status").filter({ hasText: "Unsatisfiable" }).waitFor();
  assert.equal(await tank.evaluate((it) => it.source.text.trim().split("\n").length), 4);
}

/** Its second has two negations that Markdown would take for a subscript. */
export async function assertWon(tank) {
  await tank.scrollIntoViewIfNeeded();
  await playToGoal(tank);
  const { A, B } = await tank.evaluate((it) => it.attempt.assignment);
  assert.notEqual(A, B);
  assert.equal(await tank.getByRole("alert").count(), 0);
}

export async function assertBothPuzzles(page, name) {
  const tanks = page.locator("laser-tank");
  await assertUnsatisfiable(tanks.nth(0));
  await assertWon(tanks.nth(1));
  assert.equal(await page.locator("pre:visible", { hasText: "~A" }).count(), 0);
  await screenshot(page, name);
}

/** Waits until the element has this theme. */
export async function untilTheme(tank, theme) {
  await tank.locator(`#frame[data-theme=${theme}]`).waitFor();
}
