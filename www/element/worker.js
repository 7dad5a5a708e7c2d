// Runs jobs off the main thread. A job is a function that Rust exports, whose last argument hears
// of its progress.

import instantiate, * as wasm from "#wasm";

const REPORT_MS = 100;

/** @type {Promise<unknown> | undefined} */
let loading;

/** @param {MessageEvent<{ module: WebAssembly.Module, name: string, args: unknown[] }>} event */
async function run({ data: { module, name, args } }) {
  postMessage({ started: true });
  let reported = 0;
  const report = (/** @type {unknown} */ progress) => {
    if (performance.now() - reported >= REPORT_MS) {
      reported = performance.now();
      postMessage({ progress });
    }
    return true;
  };
  try {
    await (loading ??= instantiate({ module_or_path: module }));
    reported = performance.now();
    postMessage({ result: Reflect.get(wasm, name)(...args, report), done: true });
  } catch (thrown) {
    const { message, line, column } = /** @type {Partial<import("#wasm").InputError>} */ (thrown);
    // Only an error that Rust threw on purpose has a place, and leaves the wasm fit for use.
    postMessage(line ? { refusal: { message, line, column } } : { crash: message });
  }
}

addEventListener("message", run);
