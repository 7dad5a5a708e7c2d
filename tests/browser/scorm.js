// A learning platform for the tests: the scorm-again runtime, round a package that the app has made.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { untilIn } from "./guest.js";
import { html, open, ROOT } from "./harness.js";
import { folder, setExercise } from "./homework.js";
import { serve } from "./server.js";

const RUNTIME = fs.readFileSync(path.join(ROOT, "node_modules/scorm-again/dist/scorm12.js"));

/** Sets an exercise, and unpacks its package as a platform does. */
export async function importPackage(t, name, { title, formula }, choose) {
  const lecturer = await setExercise(t, title, formula);
  await choose?.(lecturer.dialog);
  const unpacked = path.join(folder, name);
  execFileSync("unzip", ["-q", await lecturer.saved("SCORM package"), "-d", unpacked], { cwd: folder });
  const platform = await serve(unpacked, "/content/", { cors: false });
  t.after(() => platform.close());
  return { unpacked, platform };
}

/** Launches the package in a new browser, with what the platform has of this student. */
export async function launch(t, { platform }, cmi) {
  platform.add("runtime.js", RUNTIME);
  const player = `<script src="runtime.js"></script>
    <script>
      window.API = new Scorm12API({ logLevel: 4 });
      API.loadFromJSON(${JSON.stringify(cmi)}, "cmi");
    </script>
    <iframe src="index.html" width="1200" height="800"></iframe>`;
  const page = await open(t, platform.add("player.html", html(player)));
  const frame = page.frameLocator("iframe");
  await frame.getByText(/sends your work|that you handed in/).waitFor();
  /** Leaves the exercise, and returns what the platform keeps. */
  async function leave() {
    await page.locator("iframe").evaluate((it) => (it.src = "about:blank"));
    await untilIn(page, () => window.API.isTerminated());
    const { core, suspend_data } = await page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
    const { student_id, lesson_status, score, exit } = core;
    assert.equal(exit, "suspend");
    return { core: { student_id, lesson_status, score }, suspend_data };
  }
  async function handIn() {
    await frame.getByRole("button", { name: "Hand in" }).click();
    await frame.getByText("the course has your work").waitFor();
    return leave();
  }
  return { frame, tank: frame.locator("laser-tank"), leave, handIn };
}
