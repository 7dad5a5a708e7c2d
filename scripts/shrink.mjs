// Makes the wasm small enough to download with every page.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { nameByLikeness } from "./likeness.mjs";

/** These leave the file a little longer than -Oz alone does, and shorter once gzipped. */
const FLAGS = [
  ...["-Oz", "--one-caller-inline-max-function-size=0", "--skip-pass=merge-similar-functions"],
  ...["--strip-debug", "--strip-producers"],
];
/** The exports that the element needs. The rest are the API, which only lasertank.js offers. */
const FOR_THE_VIEWER = /^(memory|__|viewer_|answer_question|compiled_module)/;
const CACHE = "target/wasm-opt";

/** @param {string} tool @param {string[]} args */
function binaryen(tool, ...args) {
  execFileSync(process.execPath, [`node_modules/binaryen/bin/${tool}`, ...args], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/**
 * Numbers wasm-bindgen's imports, in place of their hashed names, which do not compress. They keep
 * their length, so nothing in the wasm moves.
 * @param {string[]} files
 */
function renumberImports(files) {
  /** @type {Map<string, number>} */
  const numbers = new Map();
  for (const file of files) {
    const text = fs.readFileSync(file, "latin1").replace(/__wb\w+?_[0-9a-f]{16}/g, (name) => {
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return String(numbers.get(name)).padStart(name.length, "_");
    });
    fs.writeFileSync(file, text, "latin1");
  }
}

/**
 * The wasm with all its exports, and with only the viewer's. Binaryen is slow, so it only runs
 * when Rust has changed.
 * @param {string} input
 * @param {string} glue Its JavaScript, which is changed to match.
 */
export function shrink(input, glue) {
  renumberImports([input, glue]);
  const bytes = fs.readFileSync(input);
  const key = createHash("sha256").update(bytes).update(`${FLAGS} ${FOR_THE_VIEWER}`).digest("hex");
  const [whole, part, graph] = [`${key}.wasm`, `${key}-viewer.wasm`, "graph.json"].map((name) =>
    path.join(CACHE, name),
  );
  if (!fs.existsSync(part)) {
    fs.rmSync(CACHE, { recursive: true, force: true });
    fs.mkdirSync(CACHE, { recursive: true });
    const names = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
    const roots = names.filter((name) => FOR_THE_VIEWER.test(name)).map((name) => ({ name, export: name, root: true }));
    fs.writeFileSync(graph, JSON.stringify(roots));
    binaryen("wasm-opt", ...FLAGS, input, "-o", whole);
    fs.writeFileSync(whole, nameByLikeness(fs.readFileSync(whole)));
    binaryen("wasm-opt", "--reorder-functions-by-name", "--strip-debug", whole, "-o", whole);
    binaryen("wasm-metadce", whole, "--graph-file", graph, "-o", `${part}.unfinished`);
    fs.renameSync(`${part}.unfinished`, part);
  }
  return { wasm: fs.readFileSync(whole), viewerOnly: fs.readFileSync(part) };
}

/** The same, as the compiler left it. @param {string} input */
export function unshrunk(input) {
  const wasm = fs.readFileSync(input);
  return { wasm, viewerOnly: wasm };
}
