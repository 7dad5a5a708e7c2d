// The loader of an element that stands alone. Its file is a copy of lasertank_bg.wasm, under the
// name that the manual tells a site to serve.

import instantiate from "#wasm";
import { fetchWasm } from "../fetch-wasm.js";

/** @type {Promise<unknown> | undefined} */
let loading;

export default function init() {
  return (loading ??= instantiate({ module_or_path: fetchWasm(new URL("./element_bg.wasm", import.meta.url)) }));
}
