// The package's main module: everything that Rust exports, and an `init` that works everywhere.

import instantiate from "#wasm";
import { fetchWasm } from "./fetch-wasm.js";

export * from "#wasm";

/** @typedef {import("#wasm").InitInput | Promise<import("#wasm").InitInput>} Wasm */

/** @type {Promise<{ memory: WebAssembly.Memory }> | undefined} */
let loading;

/**
 * Loads the wasm, once however often it is called.
 * @param {Wasm | { module_or_path: Wasm }} [source] Its address, bytes or compiled module, if
 *   it is not the file beside this one.
 */
export default function init(source) {
  return (loading ??= load(source).catch((error) => {
    loading = undefined;
    throw error;
  }));
}

/** @param {Wasm | { module_or_path: Wasm }} [source] */
async function load(source) {
  const own = typeof source === "object" && "module_or_path" in source ? source.module_or_path : source;
  const given = own ?? new URL("./lasertank_bg.wasm", import.meta.url);
  if (!(given instanceof URL)) return instantiate({ module_or_path: given });
  // Node cannot fetch a file. An import of node:fs would trip up bundlers.
  const files = globalThis.process?.getBuiltinModule?.("node:fs");
  const isFile = files && given.protocol === "file:";
  return instantiate({ module_or_path: isFile ? files.readFileSync(given) : fetchWasm(given) });
}
