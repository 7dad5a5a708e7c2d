// Watches how large a canvas is on the screen or on paper, and whether anyone can see it.

/** How often to look whether a transparent element has come back. No observer tells of that. */
const HIDDEN_CHECK_MS = 250;
/** A page is printed before any observer reports, so the board has one size on paper. */
const PAPER = { width: 700, height: 460, ratio: 3 };

/**
 * @typedef {object} Listener
 * @property {(width: number, height: number, across: number, down: number) => void} resized Hears
 *   the size in CSS pixels, and in those of the screen.
 * @property {(visible: boolean) => void} shown
 * @property {(isPrinting: boolean) => void} printing
 */

export class VisibilityWatcher {
  #window;
  #host;
  #canvas;
  #listener;
  #inView = false;
  #isPrinting = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #hiddenTimer;
  #sizes;

  /**
   * @param {Window & typeof globalThis} window The one that the element is in.
   * @param {Element} host
   * @param {Element} canvas
   * @param {Listener} listener
   * @param {AbortSignal} signal Ends the watch.
   */
  constructor(window, host, canvas, listener, signal) {
    this.#window = window;
    this.#sizes = new window.ResizeObserver(([entry]) => this.#isPrinting || this.#resize(entry));
    this.#host = host;
    this.#canvas = canvas;
    this.#listener = listener;
    const view = new window.IntersectionObserver((entries) => {
      this.#inView = entries.at(-1)?.isIntersecting ?? false;
      this.#report();
    });
    view.observe(host);
    this.#measure();
    // A slide deck answers a new window size with a new transform, which no observer reports.
    window.addEventListener("resize", () => this.#measure(), { signal });
    window.addEventListener("beforeprint", () => this.#print(true), { signal });
    window.addEventListener("afterprint", () => this.#print(false), { signal });
    const paper = window.matchMedia("print");
    paper.addEventListener("change", () => this.#print(paper.matches), { signal });
    if (paper.matches) this.#print(true);
    signal.addEventListener("abort", () => {
      view.disconnect();
      this.#sizes.disconnect();
      clearTimeout(this.#hiddenTimer);
    });
  }

  /** For each frame of an animation: a deck may keep its next slide in view, but transparent. */
  checkHidden() {
    if (!this.#isHidden()) return;
    this.#listener.shown(false);
    this.#waitUntilShown();
  }

  /** @param {boolean} isPrinting */
  #print(isPrinting) {
    this.#isPrinting = isPrinting;
    this.#listener.printing(isPrinting);
    this.#report();
    const { width, height, ratio } = PAPER;
    if (isPrinting) this.#listener.resized(width, height, width * ratio, height * ratio);
    else this.#measure();
  }

  #isHidden() {
    return this.#host.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;
  }

  #waitUntilShown() {
    clearTimeout(this.#hiddenTimer);
    this.#hiddenTimer = setTimeout(() => (this.#isHidden() ? this.#waitUntilShown() : this.#report()), HIDDEN_CHECK_MS);
  }

  #report() {
    clearTimeout(this.#hiddenTimer);
    if (this.#inView) this.#measure();
    this.#listener.shown(this.#inView && !this.#isPrinting);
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
    const ratio = this.#window.devicePixelRatio * Math.max(1, target.getBoundingClientRect().width / width || 1);
    const [pixels] = exact ?? [];
    const isExact = pixels && Math.abs(pixels.inlineSize - width * ratio) < 2;
    const [across, down] = isExact ? [pixels.inlineSize, pixels.blockSize] : [width * ratio, height * ratio];
    this.#listener.resized(width, height, across, down);
  }
}
