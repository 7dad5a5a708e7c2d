// The element as an ES module, with the wasm and the worker in files beside it.

import init from "lasertank";
import { defineElement } from "./element.js";

export * from "./element.js";

/** @type {string | undefined} */
let loaderUrl;

function spawn() {
  const here = new URL(import.meta.url);
  if (here.origin === globalThis.origin) {
    // Bundlers look for exactly this expression.
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  }
  // A worker's script must be of the page's origin, but it may import from any other.
  const loader = `importScripts(${JSON.stringify(new URL("./worker.js", here))})`;
  loaderUrl ??= URL.createObjectURL(new Blob([loader], { type: "text/javascript" }));
  return new Worker(loaderUrl);
}

// A server that renders pages imports this too, and has no elements to define.
if (globalThis.customElements && !customElements.get("laser-tank")) {
  defineElement({ load: () => init(), spawn });
}
