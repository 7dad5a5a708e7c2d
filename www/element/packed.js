// The wasm and the worker of a build that has them inside.

import { packedWasm, workerSource } from "#inlined";
import instantiate from "#wasm";
import { unpack } from "../unpack.js";
import { workerFromText } from "./jobs.js";

/** @type {Promise<unknown> | undefined} */
let loading;

export function load() {
  return (loading ??= instantiate({ module_or_path: unpack(packedWasm) }));
}

export const packedWorker = workerFromText(workerSource);
