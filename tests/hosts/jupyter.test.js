// The recipe for Jupyter, in JupyterLab with a real kernel.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { test } from "node:test";
import { freePort } from "../browser/server.js";
import { until } from "../browser/guest.js";
import { open } from "../browser/harness.js";
import { project } from "../package/outside.js";
import { assertUnsatisfiable, assertWon, NOTES, PATH, recipe, screenshot, SCRIPT, untilTheme } from "./recipe.js";

const [START, PROGRAM] = recipe("Jupyter", "python");
const code = (source) => ({ cell_type: "code", source, metadata: {}, outputs: [], execution_count: null });
const NOTEBOOK = {
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { kernelspec: { name: "python3", display_name: "Python 3" } },
  cells: [code(START), { cell_type: "markdown", source: NOTES, metadata: {} }, code(PROGRAM)],
};

/** Starts JupyterLab with settings of its own, and returns the address of the notebook. */
async function startLab(t) {
  const folder = project("jupyter", { "notes.ipynb": JSON.stringify(NOTEBOOK), "lasertank.embed.js": SCRIPT });
  const [port, token] = [await freePort(), randomUUID()];
  const flags = [
    ...["--no-browser", "--allow-root", "--ip=127.0.0.1", `--port=${port}`, `--IdentityProvider.token=${token}`],
    ...["--expose-app-in-browser", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly"],
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  ];
  const env = { ...process.env, PATH, HOME: project("jupyter-home") };
  const lab = spawn("jupyter-lab", flags, { cwd: folder, env, stdio: "ignore" });
  t.after(() => (lab.kill(), once(lab, "exit")));
  const url = `http://127.0.0.1:${port}`;
  await until(() => fetch(`${url}/api`).catch(() => false), "JupyterLab has started");
  return `${url}/lab/tree/notes.ipynb?token=${token}`;
}

test("JupyterLab", async (t) => {
  // It logs failures of its own, such as those of its panels for debugging.
  const page = await open(t, await startLab(t), { allow: /\/static\/lab\/|\/api\/|WebSocket/ });
  const command = (...args) =>
    page.evaluate((args) => window.jupyterapp.commands.execute(...args).then(() => {}), args);
  await page.getByText("Python 3 (ipykernel) | Idle").waitFor();
  await command("notebook:run-all-cells");
  const tanks = page.locator("laser-tank");
  await tanks.nth(0).scrollIntoViewIfNeeded();
  await assertUnsatisfiable(tanks.nth(0));
  await assertWon(tanks.nth(1));
  await screenshot(page, "jupyter");

  const last = tanks.nth(2);
  await last.getByRole("button", { name: "Try it yourself" }).click();
  // Unless the board has them, these keys move between cells and delete one.
  for (const key of ["ArrowDown", "ArrowDown", "Space", "d", "d"]) await page.keyboard.press(key);
  assert.equal(await last.evaluate((it) => it.attempt.moves), "2D F");
  await tanks.nth(0).locator("canvas").dblclick();
  assert.deepEqual([await page.locator(".jp-Cell").count(), await tanks.nth(0).isVisible()], [3, true]);

  await command("apputils:change-theme", { theme: "JupyterLab Dark" });
  await untilTheme(tanks.nth(0), "dark");
  await page.locator("#jupyterlab-splash").waitFor({ state: "hidden" });
  await screenshot(page, "jupyter-dark");
});
