// Trunk's first hook: fetches the npm packages that this build needs. It writes only in the checkout.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const STAMP = "node_modules/.installed";
const optimised = process.env.TRUNK_PROFILE === "release";
const lock = fs.readFileSync("package-lock.json", "utf8");
const isCurrent = fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === lock;

if (!isCurrent || (optimised && !fs.existsSync("node_modules/binaryen"))) {
  // On Windows `npm` is a batch file, which only a shell can start.
  const script = path.join(path.dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  const [command, ...start] = process.platform === "win32" ? [process.execPath, script] : ["npm"];
  const flags = ["--prefix=.", "--cache=../../target/npm-cache", optimised ? "--include=dev" : "--omit=dev"];
  const quiet = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier"];
  execFileSync(command, [...start, "ci", ...flags, ...quiet], { stdio: ["ignore", 2, 2] });
  fs.writeFileSync(STAMP, lock);
}
