// The element as an ES module, with the wasm and the worker in files beside it.

import init from "lasertank";
import { defineElement } from "./element.js";

export * from "./element.js";

function spawn() {
  const here = new URL(import.meta.url);
  if (here.origin === location.origin) {
    // Bundlers look for exactly this expression.
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  }
  // A worker's script must be of the page's origin, but it may import from any other.
  const loader = `importScripts(${JSON.stringify(new URL("./worker.js", import.meta.url))})`;
  loaderUrl ??= URL.createObjectURL(new Blob([loader], { type: "text/javascript" }));
  return new Worker(loaderUrl);
}

/** @type {string | undefined} */
let loaderUrl;

if (!customElements.get("laser-tank")) defineElement({ load: () => init(), spawn });
