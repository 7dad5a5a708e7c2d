// Starts the machine's own browsers, headless.

import { chromium } from "playwright-core";
import { findBrowser } from "./find-browser.js";

export { findBrowser };

/** Starts Chromium, for Playwright. */
export function launch(args = []) {
  const executablePath = findBrowser("CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-quic", ...args] });
}
