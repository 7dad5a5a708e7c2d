// Runs wasm-opt, from the npm package binaryen.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";

const WASM_OPT = "scripts/site/node_modules/binaryen/bin/wasm-opt";
// In the order of their names, like functions stand together and compress better.
const FLAGS = ["-Os", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
const CACHE = "target/wasm-opt";

/** The optimised wasm. That takes a while, so the last result is kept. @param {string} file */
export function optimise(file) {
  const key = createHash("sha256").update(fs.readFileSync(file)).update(String(FLAGS)).digest("hex");
  const result = `${CACHE}/${key}.wasm`;
  if (!fs.existsSync(result)) {
    fs.rmSync(CACHE, { recursive: true, force: true });
    fs.mkdirSync(CACHE, { recursive: true });
    execFileSync(process.execPath, [WASM_OPT, ...FLAGS, file, "-o", `${result}.part`], { stdio: ["ignore", 2, 2] });
    fs.renameSync(`${result}.part`, result);
  }
  return fs.readFileSync(result);
}
