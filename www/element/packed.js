// The wasm and the worker of a build that has them inside.

import { packedWasm, workerSource } from "#inlined";
import instantiate from "#wasm";
import { workerFromText } from "./jobs.js";

/** @type {Promise<unknown> | undefined} */
let loading;

// Fetching a data: address would be shorter, but would need a wider content security policy.
function unpack() {
  const text = atob(packedWasm);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export function load() {
  return (loading ??= instantiate({ module_or_path: unpack() }));
}

export const packedWorker = workerFromText(workerSource);
