// Watches how large a canvas is on the screen, and whether anyone can see it.

/** How often to look whether a transparent element has come back. No observer tells of that. */
const VEILED_MS = 250;

/**
 * @typedef {object} Watcher
 * @property {(width: number, height: number, across: number, down: number) => void} resized Hears
 *   the size in CSS pixels, and in those of the screen.
 * @property {(visible: boolean) => void} shown
 */

export class Sight {
  #host;
  #canvas;
  #watcher;
  #inView = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #veiled;
  #sizes = new ResizeObserver(([entry]) => this.#resize(entry));

  /**
   * @param {Element} host
   * @param {Element} canvas
   * @param {Watcher} watcher
   * @param {AbortSignal} signal Ends the watch.
   */
  constructor(host, canvas, watcher, signal) {
    this.#host = host;
    this.#canvas = canvas;
    this.#watcher = watcher;
    const view = new IntersectionObserver((entries) => {
      this.#inView = entries.at(-1)?.isIntersecting ?? false;
      this.#report();
    });
    view.observe(host);
    this.#measure();
    // A slide deck answers a new window size with a new transform, which no observer reports.
    addEventListener("resize", () => this.#measure(), { signal });
    signal.addEventListener("abort", () => {
      view.disconnect();
      this.#sizes.disconnect();
      clearTimeout(this.#veiled);
    });
  }

  /** For each frame of an animation: a deck may keep its next slide in view, but transparent. */
  checkVeil() {
    if (!this.#isVeiled()) return;
    this.#watcher.shown(false);
    this.#awaitUnveiling();
  }

  #isVeiled() {
    return this.#host.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;
  }

  #awaitUnveiling() {
    clearTimeout(this.#veiled);
    this.#veiled = setTimeout(() => (this.#isVeiled() ? this.#awaitUnveiling() : this.#report()), VEILED_MS);
  }

  #report() {
    clearTimeout(this.#veiled);
    if (this.#inView) this.#measure();
    this.#watcher.shown(this.#inView);
  }

  /** A fresh observation reports after the next layout, even if the size is the same. */
  #measure() {
    this.#sizes.disconnect();
    try {
      this.#sizes.observe(this.#canvas, { box: "device-pixel-content-box" });
    } catch {
      this.#sizes.observe(this.#canvas);
    }
  }

  /** @param {ResizeObserverEntry} entry */
  #resize({ contentRect: { width, height }, devicePixelContentBoxSize: exact, target }) {
    // A slide deck may scale the canvas up, and a browser may emulate a ratio that it does not report.
    const ratio = devicePixelRatio * Math.max(1, target.getBoundingClientRect().width / width || 1);
    const [pixels] = exact ?? [];
    const isExact = pixels && Math.abs(pixels.inlineSize - width * ratio) < 2;
    const [across, down] = isExact ? [pixels.inlineSize, pixels.blockSize] : [width * ratio, height * ratio];
    this.#watcher.resized(width, height, across, down);
  }
}
