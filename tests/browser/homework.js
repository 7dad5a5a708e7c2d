// What the tests of homework share: the lecturer's dialog, a student's hands, and the command.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { openApp } from "./app.js";
import { ROOT } from "./harness.js";

export const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-"));
after(() => fs.rmSync(folder, { recursive: true }));

// With a bench among its targets, Cargo picks the features that `cargo test` does, and reuses that build.
execFileSync("cargo", ["build", "--locked", "--quiet", "--bin", "lasertank", "--bench", "probe"], { cwd: ROOT });
const COMMAND = path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/lasertank");

/** Runs the command in `folder`. */
export const lasertank = (args, input) => spawnSync(COMMAND, args, { cwd: folder, input, encoding: "utf8" });

/** Presses something that downloads a file, and saves that in `folder`. Returns its name. */
export async function download(page, control, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  await file.saveAs(path.join(folder, name ?? file.suggestedFilename()));
  return name ?? file.suggestedFilename();
}

/** Opens the dialog that sets an exercise, on a formula. */
export async function setExercise(t, title, formula, options) {
  const app = await openApp(t, options);
  if (formula) await app.text.fill(formula);
  await app.menu("Share");
  await app.button("As an exercise…").click();
  const dialog = app.page.getByRole("dialog", { name: "Set an exercise" });
  await dialog.getByLabel("Title").fill(title);
  const button = (name) => dialog.getByRole("button", { name });
  return {
    page: app.page,
    dialog,
    button,
    saved: (name) => download(app.page, button(name)),
    async copied(name) {
      const box = dialog.getByLabel("Copied text");
      await box.evaluate((it) => (it.hidden = true));
      await button(name).click();
      await box.waitFor();
      return box.inputValue();
    },
  };
}

/** The moves that win the element's board, or else the numbers of its clauses that conflict. */
export async function answerTo(tank) {
  const { status, stdout } = lasertank(["solve", "-"], await tank.evaluate((it) => it.source.text));
  return status === 0 ? { moves: stdout } : { conflict: [...stdout.matchAll(/c clause (\d+):/g)].map((it) => it[1]) };
}

export async function claim(tank, clauses) {
  await tank.getByRole("button", { name: "Claim it is impossible" }).click();
  for (const number of clauses) {
    await tank
      .getByRole("button", { name: /^Clause \d/ })
      .first()
      .press("Home");
    for (let row = 1; row < number; row++) await tank.page().keyboard.press("ArrowDown");
    await tank.getByRole("button", { name: `Clause ${number},` }).click();
  }
}
