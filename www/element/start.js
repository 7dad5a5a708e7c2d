// How the element's start is told: its `ready` promise, and why it failed.

/** The `ready` promise, which is made anew when there is more to wait for. */
export class Readiness {
  promise = Promise.resolve();
  /** Undefined once the promise has settled. @type {((error?: Error) => void) | undefined} */
  #settle;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #deadline;

  constructor() {
    this.renew();
  }

  renew() {
    if (this.#settle) return;
    this.promise = new Promise((resolve, reject) => (this.#settle = (error) => (error ? reject(error) : resolve())));
    this.promise.catch(() => {});
  }

  /** @param {Error} [error] */
  settle(error) {
    this.#settle?.(error);
    clearTimeout(this.#deadline);
    this.#settle = this.#deadline = undefined;
  }

  /** @param {number} ms */
  settleWithin(ms) {
    if (this.#settle) this.#deadline ??= setTimeout(() => this.settle(), ms);
  }
}

/**
 * Says that the viewer is loading, and keeps room for it, since a slide deck may centre its slide
 * before the wasm is there.
 * @param {ShadowRoot} root
 */
export function showLoading(root) {
  if (root.firstChild) return;
  root.append(
    Object.assign(root.ownerDocument.createElement("div"), { id: "room", textContent: "Loading LaserTank…" }),
  );
}

/**
 * Says why there is no viewer. Only while there is none does JavaScript write to the shadow root.
 * @param {ShadowRoot} root
 * @param {string} message
 */
export function showFailure(root, message) {
  const alert = root.ownerDocument.createElement("p");
  root.prepend(Object.assign(alert, { className: "problem", textContent: message }));
  alert.setAttribute("role", "alert");
  root.host.dispatchEvent(new CustomEvent("error", { detail: { message, line: 1, column: 1 } }));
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
  return `LaserTank could not load its WebAssembly: ${cause}.`;
}
