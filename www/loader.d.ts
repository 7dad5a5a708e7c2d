/// <reference lib="esnext.disposable" />

type Wasm = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

/**
 * Loads the wasm, once however often it is called. Give its address, bytes or compiled module
 * if it is not the file beside this one.
 */
export default function init(
  source?: Wasm | Promise<Wasm> | { module_or_path: Wasm | Promise<Wasm> },
): Promise<{ memory: WebAssembly.Memory }>;

/** Like `init`, but at once, from the wasm's bytes or its compiled module. */
export function initSync(source: { module: BufferSource | WebAssembly.Module }): { memory: WebAssembly.Memory };
