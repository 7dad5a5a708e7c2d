// Records docs/page.gif from the running app: node scripts/animation.mjs [ADDRESS]. It needs ffmpeg.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { chromium } from "playwright-core";

const FORMULA = "(a ∨ b ∨ ¬c) ∧ (¬a ∨ c ∨ d) ∧ (b ∨ ¬d ∨ c) ∧ (¬b ∨ ¬c ∨ a) ∧ (¬a ∨ ¬b ∨ ¬d)";
const FRAMES = "target/animation";
const PER_SECOND = 12.5;

const executablePath = execFileSync(process.execPath, ["tests/browser/find-browser.js", "CHROMIUM"], {
  encoding: "utf8",
});
const browser = await chromium.launch({ executablePath: executablePath.trim() });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.clock.install();
await page.goto(process.argv[2] ?? "http://127.0.0.1:8080");
await page.getByRole("textbox", { name: "Formula" }).fill(FORMULA);
await page.getByRole("status").filter({ hasText: "Satisfiable" }).waitFor();
await page.clock.pauseAt(Date.now() + 10_000);

fs.rmSync(FRAMES, { recursive: true, force: true });
for (let frame = 0; frame < 19 * PER_SECOND; frame++) {
  if (frame === 18) await page.getByRole("button", { name: "Play", exact: true }).press("Enter");
  await page.screenshot({ path: `${FRAMES}/${frame}.png` });
  await page.clock.runFor(1000 / PER_SECOND);
}
await browser.close();

const palette = "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none";
const input = ["-framerate", String(PER_SECOND), "-i", `${FRAMES}/%d.png`];
execFileSync("ffmpeg", ["-y", "-loglevel", "error", ...input, "-filter_complex", palette, "docs/page.gif"]);
