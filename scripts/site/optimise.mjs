// Runs wasm-opt, from the npm package binaryen.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const WASM_OPT = "scripts/site/node_modules/binaryen/bin/wasm-opt";
// In the order of their names, like functions stand together and compress better.
const FLAGS = ["-Os", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
const CACHE = path.join(process.env.CARGO_TARGET_DIR ?? "target", "wasm-opt");

/**
 * The optimised wasm. That takes a while, so each file's last result is kept.
 * @param {string} file
 * @param {string[]} first Flags that go before the usual ones.
 */
export function optimise(file, first = []) {
  const [flags, cache] = [[...first, ...FLAGS], `${CACHE}/${path.basename(file, ".wasm")}`];
  const key = createHash("sha256").update(fs.readFileSync(file)).update(String(flags)).digest("hex");
  const result = `${cache}/${key}.wasm`;
  if (!fs.existsSync(result)) {
    fs.rmSync(cache, { recursive: true, force: true });
    fs.mkdirSync(cache, { recursive: true });
    execFileSync(process.execPath, [WASM_OPT, ...flags, file, "-o", `${result}.part`], { stdio: ["ignore", 2, 2] });
    fs.renameSync(`${result}.part`, result);
  }
  return fs.readFileSync(result);
}
