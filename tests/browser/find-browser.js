// Finds the machine's own browsers. As a command, it prints the path of the one that is named.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = {
  CHROMIUM: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ],
  FIREFOX: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
};

/** The browser that the variable `setting` names, or else the first one found. */
export function findBrowser(setting) {
  const folders = process.env.PATH.split(path.delimiter);
  const places = NAMES[setting].flatMap((name) => folders.map((dir) => path.resolve(dir, name)));
  const found = process.env[setting] ?? places.find((place) => fs.existsSync(place));
  if (!found) throw new Error(`no browser found: run scripts/setup test, or set ${setting}`);
  return found;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(findBrowser(process.argv[2]));
