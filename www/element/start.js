// How the element's start is told: its `ready` promise, and why it failed.

/** A promise with its own way to settle, which goes once it is used. */
export function pending() {
  /** @type {{ promise: Promise<void>, settle?: (error?: Error) => void }} */
  const ready = { promise: Promise.resolve() };
  ready.promise = new Promise((resolve, reject) => {
    ready.settle = (error) => {
      ready.settle = undefined;
      if (error) reject(error);
      else resolve();
    };
  });
  ready.promise.catch(() => {});
  return ready;
}

/** @param {unknown} error */
export function startFailure(error) {
  const cause = error instanceof Error ? error.message : String(error);
  if (!globalThis.WebAssembly) return "LaserTank cannot run: this browser has WebAssembly turned off.";
  if (/TrustedHTML|Trusted Type|innerHTML/i.test(cause)) {
    return "LaserTank is blocked: this page's content security policy requires Trusted Types.";
  }
  if (/Content.Security.Policy|CSP|unsafe-eval/i.test(cause)) {
    return "LaserTank is blocked: this page's content security policy does not allow WebAssembly. Add 'wasm-unsafe-eval' to its script-src.";
  }
  return `LaserTank could not load its WebAssembly (${cause}). If the page has a content security policy, its connect-src must allow the wasm file.`;
}
