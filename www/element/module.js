// The element as an ES module, with the wasm and the worker in files beside it.

import init from "lasertank";
import { defineElement } from "./element.js";
import { workerFromText } from "./jobs.js";

export * from "./element.js";

const url = new URL("./worker.js", import.meta.url);
// A worker's script must be of the page's origin, but it may import from any other.
const worker =
  url.origin === globalThis.origin ? () => new Worker(url) : workerFromText(`importScripts(${JSON.stringify(url)})`);

defineElement(() => init(), [worker]);
