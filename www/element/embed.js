// The element as one classic script, with the wasm and the worker inside.

import { packedWasm, workerSource } from "#inlined";
import instantiate from "#wasm";
import { defineElement } from "./element.js";

/** @type {Promise<unknown> | undefined} */
let loading;
/** @type {string | undefined} */
let workerUrl;

// Fetching a data: address would be shorter, but would need a wider content security policy.
function unpack() {
  const text = atob(packedWasm);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

function load() {
  return (loading ??= instantiate({ module_or_path: unpack() }));
}

function spawn() {
  workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  return new Worker(workerUrl);
}

if (!customElements.get("laser-tank")) defineElement({ load, spawn });
