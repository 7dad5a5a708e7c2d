// Runs jobs off the main thread.

import instantiate, * as wasm from "#wasm";

const REPORT_MS = 100;

/** @type {Promise<unknown> | undefined} */
let loading;

/** @param {import("./messages.js").Reply} message */
const reply = (message) => postMessage(message);

/** @param {MessageEvent<import("./messages.js").Request>} event */
async function run({ data: { module, name, args } }) {
  reply({ type: "started" });
  let reported = 0;
  const report = (/** @type {string | wasm.JobProgress} */ progress) => {
    if (performance.now() - reported >= REPORT_MS) {
      reported = performance.now();
      reply({ type: "progress", progress });
    }
    return true;
  };
  try {
    await (loading ??= instantiate({ module_or_path: module }));
    reported = performance.now();
    reply({ type: "done", result: Reflect.apply(wasm[name], undefined, [...args, report]) });
  } catch (thrown) {
    const { message, line, column } = /** @type {wasm.InputError} */ (thrown);
    // Only an error that Rust threw on purpose has a place.
    reply(line ? { type: "refused", fault: { message, line, column } } : { type: "crashed", message });
  }
}

addEventListener("message", run);
