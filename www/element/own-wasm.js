// The loader of an element that stands alone. Its wasm leaves out the API, to be a smaller download.

import instantiate from "#wasm";

/** @type {Promise<unknown> | undefined} */
let loading;

export default function init() {
  return (loading ??= instantiate({ module_or_path: new URL("./element_bg.wasm", import.meta.url) }));
}
