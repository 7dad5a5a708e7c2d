// "lasertank/element", for bundlers. Many move a module away from the files beside it, so this one
// needs none. It uses worker.js only for a page whose policy forbids a worker from a blob.

import { defineElement } from "./element.js";
import { load, packedWorker } from "./packed.js";

export { LaserTankElement } from "./element.js";

// Bundlers look for exactly this expression.
const workerUrl = () => new URL("./worker.js", import.meta.url);
const fileWorker = () => new Worker(workerUrl());

/** A bundler that has copied the file has renamed it. In a classic script there is no address. */
function isCopied() {
  try {
    const { origin, pathname } = workerUrl();
    return origin === globalThis.origin && !pathname.endsWith("/worker.js");
  } catch {
    return false;
  }
}

defineElement(load, isCopied() ? [fileWorker, packedWorker] : [packedWorker, fileWorker]);
